/** Layers I and II, and what all layers share: the CRC and the synthesis filter. */
package io.github.cl450.mpeg.audio.core;
