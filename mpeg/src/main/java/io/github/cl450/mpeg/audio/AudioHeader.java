package io.github.cl450.mpeg.audio;

/**
 * The format of one audio frame. Any part of it may change from one frame to the next.
 *
 * @param layer 1, 2 or 3
 * @param sampleRate samples a second in each channel
 * @param mode how many channels there are and how they are coded
 * @param bitRate bits a second; in free format, measured from the length of the frames
 */
public record AudioHeader(int layer, int sampleRate, ChannelMode mode, int bitRate) {
  /** {@return 1 or 2} */
  public int channels() {
    return mode == ChannelMode.MONO ? 1 : 2;
  }

  /** {@return the samples that a frame holds for each channel} */
  public int samplesPerFrame() {
    if (layer == 1) {
      return 384;
    }
    return layer == 3 && sampleRate < 32_000 ? 576 : 1152;
  }
}
