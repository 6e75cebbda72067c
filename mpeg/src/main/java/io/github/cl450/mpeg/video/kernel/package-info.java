/** The inverse DCT and motion compensation, each plain and with vectors. */
package io.github.cl450.mpeg.video.kernel;
