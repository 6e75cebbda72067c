package io.github.cl450.mpeg.audio.frame;

import io.github.cl450.mpeg.audio.AudioHeader;

/** The bit rate of a stream's frames of sound, which leaves out tags and junk. */
public final class BitRates {
  private int first;
  private boolean variable;
  private long bytes;
  private double seconds;

  /** Counts a framer's current frame. */
  public void add(AudioFramer frame) {
    AudioHeader header = frame.header();
    first = first == 0 ? header.bitRate() : first;
    variable |= header.bitRate() != first;
    bytes += frame.length();
    seconds += (double) header.samplesPerFrame() / header.sampleRate();
  }

  public boolean isVariable() {
    return variable;
  }

  /** In bits a second; 0 before the first frame. */
  public int mean() {
    return variable ? (int) Math.round(8 * (double) bytes / seconds) : first;
  }
}
