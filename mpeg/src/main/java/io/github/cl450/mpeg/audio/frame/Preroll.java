package io.github.cl450.mpeg.audio.frame;

import io.github.cl450.mpeg.audio.AudioHeader;

/** How long before a block decoding has to start, for the block to be what it is from the start. */
public final class Preroll {
  /** Two fill the synthesis filter, and whether one is concealed depends on the one before. */
  private static final int FRAMES = 3;

  private Preroll() {}

  /** The microseconds for a stream with this frame's layer and sample rate, at any bit rate. */
  public static long us(AudioHeader header) {
    int frames = FRAMES + (header.layer() == 3 ? reservoirFrames(header) : 0);
    return 1_000_000L * frames * header.samplesPerFrame() / header.sampleRate() + 1;
  }

  /** How many of the smallest frames, in stereo and with a CRC, main_data_begin can reach over. */
  private static int reservoirFrames(AudioHeader header) {
    boolean lowRate = header.sampleRate() < 32_000;
    int bitRate = Math.min(header.bitRate(), lowRate ? 8000 : 32_000);
    int length = bitRate * (header.samplesPerFrame() / 8) / header.sampleRate();
    int mainData = Math.max(1, length - 6 - (lowRate ? 17 : 32));
    return ((lowRate ? 255 : 511) + mainData - 1) / mainData;
  }
}
