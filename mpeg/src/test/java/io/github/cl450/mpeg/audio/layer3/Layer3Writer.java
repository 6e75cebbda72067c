package io.github.cl450.mpeg.audio.layer3;

import static io.github.cl450.mpeg.audio.layer3.RandomGranule.put;

import io.github.cl450.mpeg.audio.ChannelMode;
import io.github.cl450.mpeg.audio.Streams;
import io.github.cl450.mpeg.testing.BitWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes Layer III of random content, with all that common encoders never use. The settings may
 * change between frames.
 */
final class Layer3Writer {
  private static final List<Integer> RATES =
      List.of(44_100, 48_000, 32_000, 22_050, 24_000, 16_000, 11_025, 12_000, 8000);
  private static final List<Integer> KILOBITS =
      List.of(0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320);
  private static final List<Integer> LOW_RATE_KILOBITS =
      List.of(0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160);

  int sampleRate;
  int kilobits = 160;
  ChannelMode mode = ChannelMode.STEREO;
  int modeExtension;
  boolean crc;
  boolean freeFormat;
  boolean mixed;

  /** Frames of no main data, which fill the reservoir. */
  boolean silent;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Planned(byte[] head, int from, int to, int begin) {}

  private record Heard(List<RandomGranule> channels, int modeExtension) {}

  private final Random random;
  private final List<Planned> frames = new ArrayList<>();
  private final List<Heard> heard = new ArrayList<>();
  private final int[] blockTypes = new int[2];

  /** The room that all frames have for main data, of which the first bytes are used. */
  private byte[] mainData = new byte[0];

  private int used;

  Layer3Writer(int sampleRate, long seed) {
    this.sampleRate = sampleRate;
    random = new Random(seed);
  }

  Layer3Writer add(int count) {
    for (int i = 0; i < count; i++) {
      addFrame();
    }
    return this;
  }

  byte[][] frames() {
    return frames.stream().map(this::assemble).toArray(byte[][]::new);
  }

  int mainDataBegin(int frame) {
    return frames.get(frame).begin;
  }

  /** The PCM of all frames. */
  int[] expected() {
    ReferenceLayer3 reference = new ReferenceLayer3();
    return heard.stream()
        .map(h -> reference.decode(h.channels.toArray(new RandomGranule[0]), h.modeExtension))
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  private byte[] assemble(Planned frame) {
    byte[] bytes = Arrays.copyOf(frame.head, frame.head.length + frame.to - frame.from);
    System.arraycopy(mainData, frame.from, bytes, frame.head.length, frame.to - frame.from);
    return bytes;
  }

  private void addFrame() {
    boolean lowRate = sampleRate < 32_000;
    int channels = mode == ChannelMode.MONO ? 1 : 2;
    int length = (lowRate ? 72_000 : 144_000) * kilobits / sampleRate;
    int sideLength = lowRate ? 1 + 8 * channels : 2 + 15 * channels;
    int from = mainData.length;
    mainData = Arrays.copyOf(mainData, from + length - (crc ? 6 : 4) - sideLength);
    used = Math.max(used, from - (lowRate ? 255 : 511));
    int begin = from - used;

    int[][] types = new int[lowRate ? 1 : 2][];
    Arrays.setAll(types, index -> nextBlockTypes());
    int[] scfsi = new int[channels];
    for (int ch = 0; ch < channels && !lowRate; ch++) {
      scfsi[ch] = types[0][ch] == 2 || types[1][ch] == 2 ? 0 : random.nextInt(16);
    }
    List<List<RandomGranule>> granules = fill(types, scfsi);

    StringBuilder side = new StringBuilder();
    put(side, begin, lowRate ? 8 : 9);
    put(side, 0, lowRate ? channels : channels == 1 ? 5 : 3);
    Arrays.stream(scfsi).forEach(bits -> put(side, bits, lowRate ? 0 : 4));
    for (List<RandomGranule> pair : granules) {
      pair.forEach(granule -> granule.writeSideInfo(side));
      heard.add(new Heard(pair, stereoTools()));
    }
    frames.add(new Planned(head(side.toString()), from, mainData.length, begin));
  }

  private int stereoTools() {
    return mode == ChannelMode.JOINT_STEREO ? modeExtension : 0;
  }

  /** Normal, start, short and stop follow each other as the windows' shapes demand. */
  private int[] nextBlockTypes() {
    for (int ch = 0; ch < 2; ch++) {
      boolean shortSide = blockTypes[ch] == 1 || blockTypes[ch] == 2;
      blockTypes[ch] = (shortSide ? 2 : 0) + random.nextInt(2);
    }
    if (mode == ChannelMode.JOINT_STEREO) {
      blockTypes[1] = blockTypes[0];
    }
    return blockTypes.clone();
  }

  /** Tries ever fewer lines until the frame fits. */
  private List<List<RandomGranule>> fill(int[][] types, int[] scfsi) {
    for (int lines = silent ? 0 : 576; ; lines = lines * 3 / 4) {
      List<List<RandomGranule>> granules = new ArrayList<>();
      StringBuilder bits = new StringBuilder();
      boolean fits = true;
      for (int index = 0; index < types.length; index++) {
        granules.add(new ArrayList<>());
        for (int ch = 0; ch < scfsi.length; ch++) {
          RandomGranule granule = new RandomGranule(random, sampleRate, types[index][ch], mixed);
          granules.get(index).add(granule);
          boolean positions = ch == 1 && (stereoTools() & 1) == 1;
          if (lines > 0) {
            if (granule.lowRate) {
              granule.writeLowRateScalefactors(positions);
            } else {
              granule.writeScalefactors(index * scfsi[ch], granules.get(0).get(ch));
            }
            granule.writeSpectrum(positions ? random.nextInt(lines + 1) : lines);
          }
          fits &= granule.mainData.length() < 1 << 12;
          bits.append(granule.mainData);
        }
      }
      byte[] bytes = new BitWriter().code(bits.toString()).toBytes();
      if (fits && used + bytes.length <= mainData.length) {
        System.arraycopy(bytes, 0, mainData, used, bytes.length);
        used += bytes.length;
        return granules;
      }
    }
  }

  private byte[] head(String side) {
    int rate = RATES.indexOf(sampleRate);
    StringBuilder bits = new StringBuilder();
    put(bits, 0x7FF, 11);
    put(bits, new int[] {3, 2, 0}[rate / 3], 2);
    put(bits, crc ? 2 : 3, 3);
    put(bits, freeFormat ? 0 : (rate < 3 ? KILOBITS : LOW_RATE_KILOBITS).indexOf(kilobits), 4);
    put(bits, rate % 3 << 2, 4);
    put(bits, List.of(ChannelMode.values()).indexOf(mode), 2);
    put(bits, modeExtension << 4, 6);
    if (crc) {
      put(bits, Streams.crc(bits.substring(16) + side), 16);
    }
    return new BitWriter().code(bits + side).toBytes();
  }
}
