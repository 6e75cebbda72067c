/**
 * Layer III, from a frame and the bit reservoir to subband samples. The chip does not reach it, so
 * it is no part of the C library.
 */
package io.github.cl450.mpeg.audio.layer3;
