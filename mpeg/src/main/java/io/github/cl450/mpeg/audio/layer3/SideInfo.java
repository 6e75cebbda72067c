package io.github.cl450.mpeg.audio.layer3;

import io.github.cl450.mpeg.audio.core.FrameBits;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** A frame's side information, in the form of MPEG-1 or in that of the low sample rates. */
final class SideInfo {
  private final FrameBits bits = new FrameBits();
  private final Granule[] granules = {new Granule(), new Granule(), new Granule(), new Granule()};
  private final int[] scfsi = new int[2];
  private int mainDataBegin;
  private int mainDataBits;

  /** Takes a frame that holds all its side information. Returns false if that cannot be right. */
  boolean read(byte[] data, int offset, int header, Bands.Kinds bands) {
    bits.load(data, offset, HeaderWord.mainDataOffset(header));
    int channels = HeaderWord.channels(header);
    boolean lowRate = HeaderWord.isLowRate(header);
    mainDataBegin = bits.read(lowRate ? 8 : 9);
    bits.read(lowRate ? channels : 7 - 2 * channels); // private_bits
    for (int channel = 0; channel < channels && !lowRate; channel++) {
      scfsi[channel] = bits.read(4);
    }
    mainDataBits = 0;
    for (int index = 0; index < (lowRate ? 1 : 2); index++) {
      for (int channel = 0; channel < channels; channel++) {
        Granule granule = granule(index, channel);
        if (!granule.read(bits, lowRate, bands)) {
          return false;
        }
        mainDataBits += granule.part23Length;
      }
    }
    return true;
  }

  Granule granule(int index, int channel) {
    return granules[2 * index + channel];
  }

  /**
   * A bit for each group of scalefactors that the second granule keeps, the first group highest.
   */
  int scfsi(int channel) {
    return scfsi[channel];
  }

  int mainDataBegin() {
    return mainDataBegin;
  }

  /** The length of all the granules. */
  int mainDataBits() {
    return mainDataBits;
  }
}
