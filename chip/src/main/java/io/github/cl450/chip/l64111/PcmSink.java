package io.github.cl450.chip.l64111;

/** What the decoder's sound goes to. */
public interface PcmSink {
  /** Takes so many pairs of samples, left first, from the pair {@code first} on. */
  void play(short[] stereo, int first, int pairs, boolean muted);
}
