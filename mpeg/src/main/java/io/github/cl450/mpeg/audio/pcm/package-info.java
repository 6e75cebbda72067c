/** Decoded sound at a fixed rate and number of channels. */
package io.github.cl450.mpeg.audio.pcm;
