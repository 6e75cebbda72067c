/**
 * MPEG audio (ISO 11172-3), Layers I and II, with MPEG-2's half sample rates. Start at {@link
 * io.github.cl450.mpeg.audio.AudioDecoder}.
 */
package io.github.cl450.mpeg.audio;
