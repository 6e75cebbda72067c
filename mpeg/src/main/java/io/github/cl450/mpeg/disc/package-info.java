/** Finds a disc's movies and stills in an image or a folder, and strips their sector framing. */
package io.github.cl450.mpeg.disc;
