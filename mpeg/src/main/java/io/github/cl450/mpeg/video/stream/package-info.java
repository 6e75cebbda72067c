/** Cuts a video stream into pictures, and decodes them in order, on any number of threads. */
package io.github.cl450.mpeg.video.stream;
