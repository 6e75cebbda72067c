/** What lies around a stream in a file: ID3 tags and RIFF chunks. */
package io.github.cl450.mpeg.wrapper;
