/** Layers I and II, from one whole frame to its samples. */
package io.github.cl450.mpeg.audio.core;
