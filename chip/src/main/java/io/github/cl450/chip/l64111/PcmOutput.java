package io.github.cl450.chip.l64111;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** The sample clock. A frame leaves the buffer at the tick that plays its last sample. */
final class PcmOutput implements Stateful {
  private static final long GCLK_HZ = Cl450.GCLK_HZ;

  private final FrameBuffer buffer;
  private final SampleDecoder decoder;
  private final PcmSink sink;

  /** Pairs of the current frame that have yet to be played. */
  private int left;

  /**
   * The part of a sample period that has passed, in units of 1/GCLK_HZ: nothing is ever rounded.
   */
  private long phase;

  PcmOutput(FrameBuffer buffer, SampleDecoder decoder, PcmSink sink) {
    this.buffer = buffer;
    this.decoder = decoder;
    this.sink = sink;
  }

  void reset() {
    left = 0;
    phase = 0;
  }

  /** The frame being played is no longer in the read slot. */
  void abandonFrame() {
    left = 0;
  }

  /** The rate of the next sample. */
  int sampleRate() {
    boolean atFrame = left == 0 && buffer.count() > 0;
    return HeaderWord.sampleRate(atFrame ? decoder.headerOf(buffer.next()) : decoder.header());
  }

  void advance(long ticks, int errorMode, boolean muted) {
    for (long rest = ticks; rest > 0; ) {
      int rate = sampleRate();
      if (buffer.count() == 0) {
        phase = (phase + rest % GCLK_HZ * rate) % GCLK_HZ;
        return;
      }
      long due = Math.max(left, 1) * GCLK_HZ - phase;
      // Most calls end within the frame, and are spared the division.
      long step =
          rest < GCLK_HZ && rest * rate < due ? rest : Math.min(rest, (due + rate - 1) / rate);
      rest -= step;
      phase += step * rate;
      int pairs = (int) (phase / GCLK_HZ);
      phase %= GCLK_HZ;
      if (pairs > 0) {
        play(pairs, errorMode, muted);
      }
    }
  }

  private void play(int pairs, int errorMode, boolean muted) {
    if (left == 0) {
      decoder.decode(buffer.next(), errorMode);
      left = HeaderWord.samples(decoder.header());
    }
    sink.play(decoder.samples(), HeaderWord.samples(decoder.header()) - left, pairs, muted);
    left -= pairs;
    if (left == 0) {
      buffer.step();
    }
  }

  @Override
  public void transfer(State state) {
    left = state.range(left, 0, HeaderWord.samples(decoder.header()));
    state.require(left == 0 || buffer.count() > 0);
    phase = state.range(phase, 0, GCLK_HZ - 1);
  }
}
