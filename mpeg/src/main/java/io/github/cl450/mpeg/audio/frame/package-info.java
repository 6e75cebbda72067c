/** Finds and times audio frames without decoding them. */
package io.github.cl450.mpeg.audio.frame;
