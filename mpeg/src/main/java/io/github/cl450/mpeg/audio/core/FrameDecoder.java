package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;

/**
 * Decodes whole frames of Layer I or II. All that it remembers is the filter's history, which the
 * last two frames determine.
 */
public final class FrameDecoder {
  private final FrameBits bits = new FrameBits();
  private final Subbands subbands = new Subbands();
  private final Layer1 layer1 = new Layer1();
  private final Layer2 layer2 = new Layer2();
  private final Synthesis synthesis = new Synthesis(subbands);

  /** Takes a frame with a valid header. False if it cannot be right: then {@link #silence} it. */
  public boolean read(byte[] data, int offset, int length) {
    bits.load(data, offset, length);
    return HeaderWord.layer(bits.header()) == 1
        ? layer1.read(bits, subbands)
        : layer2.read(bits, subbands);
  }

  /** Where in the frame just read the whole bytes of ancillary data begin. */
  public int ancillaryStart() {
    return (bits.samplesEnd() + 7) >> 3;
  }

  /** Where Layer III puts a frame, in place of {@link #read}. */
  public Subbands subbands() {
    return subbands;
  }

  /** Takes a frame without sound. */
  public void silence() {
    subbands.silence(0);
  }

  /** Gives the samples of the frame last taken, with the channels interleaved. */
  public void synthesize(int channels, int samplesPerChannel, short[] pcm) {
    synthesis.run(channels, samplesPerChannel / Subbands.COUNT, pcm);
  }

  public void reset() {
    synthesis.reset();
  }
}
