/**
 * MPEG audio (ISO 11172-3), all three layers, with the low sample rates of MPEG-2 and MPEG-2.5.
 * Start at {@link io.github.cl450.mpeg.audio.AudioDecoder}.
 */
package io.github.cl450.mpeg.audio;
