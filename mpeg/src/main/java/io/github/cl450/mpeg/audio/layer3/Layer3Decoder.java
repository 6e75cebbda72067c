package io.github.cl450.mpeg.audio.layer3;

import io.github.cl450.mpeg.audio.core.Subbands;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/**
 * Decodes frames of Layer III to subband samples. It remembers the bit reservoir and the last
 * granule's overlap; {@link io.github.cl450.mpeg.audio.frame.Preroll} says how far back those go.
 */
public final class Layer3Decoder {
  private final Subbands out;
  private final SideInfo side = new SideInfo();
  private final Reservoir reservoir = new Reservoir();
  private final Scalefactors[] scalefactors = {new Scalefactors(), new Scalefactors()};
  private final HybridFilter[] filters = {new HybridFilter(), new HybridFilter()};

  /** By granule and channel. All are read before any is heard, since a frame is concealed whole. */
  private final Spectrum[][] spectra = {
    {new Spectrum(), new Spectrum()}, {new Spectrum(), new Spectrum()}
  };

  private Bands.Kinds bands = Bands.Kinds.of(44_100);
  private int previousChannels;

  public Layer3Decoder(Subbands out) {
    this.out = out;
  }

  /**
   * Takes the framer's current frame, and fills the subbands with its sound or with a fade.
   *
   * @param trusted false if its header or side information is known to be damaged
   * @return false if it was concealed
   */
  public boolean decode(AudioFramer frame, boolean trusted) {
    int header = frame.headerWord();
    if (bands.sampleRate() != HeaderWord.sampleRate(header)) {
      bands = Bands.Kinds.of(HeaderWord.sampleRate(header));
    }
    int channels = HeaderWord.channels(header);
    if (channels == 2 && previousChannels == 1) {
      filters[1].copy(filters[0]);
    }
    previousChannels = channels;
    int granules = HeaderWord.samples(header) / Spectrum.LINES;
    boolean intact = openMainData(frame, trusted);
    for (int index = 0; index < granules && intact; index++) {
      intact = readGranule(header, index);
    }
    for (int channel = 0; channel < channels; channel++) {
      for (int index = 0; index < granules; index++) {
        int column = Imdct.LINES * (channel * granules + index);
        if (intact) {
          Granule granule = side.granule(index, channel);
          filters[channel].run(spectra[index][channel], granule, granule.bands(bands), out, column);
        } else {
          filters[channel].fade(0, out, column);
        }
      }
    }
    return intact;
  }

  /** Forgets all frames. */
  public void reset() {
    reservoir.clear();
    filters[0].reset();
    filters[1].reset();
  }

  /** Even a frame that cannot be played carries main data for those after it. */
  private boolean openMainData(AudioFramer frame, boolean trusted) {
    int skipped = HeaderWord.mainDataOffset(frame.headerWord());
    int offset = frame.offset() + skipped;
    int length = frame.length() - skipped;
    if (length < 0 || frame.lostBytes()) {
      reservoir.clear();
      return false;
    }
    if (!trusted || !side.read(frame.data(), frame.offset(), frame.headerWord(), bands)) {
      if (frame.followsGap()) {
        reservoir.clear();
      }
      reservoir.add(frame.data(), offset, length);
      return false;
    }
    if (frame.followsGap()) {
      reservoir.crossGap(side.mainDataBegin());
    }
    return reservoir.open(frame.data(), offset, length, side.mainDataBegin(), side.mainDataBits());
  }

  private boolean readGranule(int header, int index) {
    Spectrum[] pair = spectra[index];
    for (int channel = 0; channel < HeaderWord.channels(header); channel++) {
      if (!readChannel(header, index, channel, pair[channel])) {
        return false;
      }
    }
    Granule right = side.granule(index, 1);
    JointStereo.apply(header, right, right.bands(bands), scalefactors[1], pair[0], pair[1]);
    return true;
  }

  private boolean readChannel(int header, int index, int channel, Spectrum spectrum) {
    Granule granule = side.granule(index, channel);
    Scalefactors factors = scalefactors[channel];
    int scfsi = index == 0 ? 0 : side.scfsi(channel);
    int end = reservoir.position() + granule.part23Length;
    if (HeaderWord.isLowRate(header)) {
      factors.readLowRate(reservoir, granule, channel == 1 && HeaderWord.hasIntensity(header));
    } else {
      factors.read(reservoir, granule, scfsi);
    }
    if (granule.part23Length == 0) {
      // Silence, whatever an encoder has left in the other fields.
      if (reservoir.position() > end) {
        factors.clear();
      }
      spectrum.endAt(0);
    } else if (reservoir.position() <= end
        && HuffmanDecoder.read(reservoir, end, granule, spectrum)) {
      spectrum.requantise(granule, granule.bands(bands), factors);
    } else {
      return false;
    }
    reservoir.seek(end);
    return true;
  }
}
