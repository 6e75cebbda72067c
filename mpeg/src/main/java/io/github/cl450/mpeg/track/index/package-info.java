/** Remembers what one pass over a track has found, for seeks and summaries. */
package io.github.cl450.mpeg.track.index;
