package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcmReaderTest {
  private static final int FRAMES = 12 * 1152;
  private static final int EDGE = 400;

  @ParameterizedTest
  @CsvSource({
    "mono-44k, 48000, 1000",
    "mono-44k, 48000, 17000",
    "mono-44k, 32000, 12000",
    "mono-22k, 48000, 9000",
    "mono-44k, 8000, 3000",
    "mono-22k, 44100, 440"
  })
  void aSineComesOutAsTheFormulaSays(String fixture, int rate, int hertz) throws IOException {
    short[] samples = all(new PcmReader(sine(fixture, hertz), rate, 2), 333);
    assertThat(samples.length / 2.0)
        .isCloseTo((double) FRAMES * rate / block(fixture).sampleRate(), within(1.0));
    for (int i = EDGE; i < samples.length / 2 - EDGE; i++) {
      assertThat((double) samples[2 * i]).isCloseTo(sample(hertz, i, rate), within(6.0));
      assertThat(samples[2 * i + 1]).isEqualTo(samples[2 * i]);
    }
  }

  @ParameterizedTest
  @CsvSource({"32000, 16500", "8000, 4200", "8000, 20000"})
  void whatTheNewRateCannotHoldIsRemoved(int rate, int hertz) throws IOException {
    short[] samples = all(new PcmReader(sine("mono-44k", hertz), rate, 1), 1000);
    assertThat(samples).hasSizeGreaterThan(4 * EDGE);
    for (int i = EDGE; i < samples.length - EDGE; i++) {
      assertThat((int) samples[i]).isBetween(-4, 4);
    }
  }

  @Test
  void theSizeOfTheReadsMakesNoDifference() throws IOException {
    assertThat(all(new PcmReader(sine("mono-44k", 5000), 48_000, 1), 1))
        .isEqualTo(all(new PcmReader(sine("mono-44k", 5000), 48_000, 1), 100_000));
  }

  @Test
  void asCodedPassesEverySample() throws IOException {
    PcmReader pcm = new PcmReader(sine("mono-22k", 10_900), PcmReader.AS_CODED, PcmReader.AS_CODED);
    short[] samples = all(pcm, 500);
    assertThat(samples).hasSize(FRAMES);
    for (int i = 0; i < FRAMES; i++) {
      assertThat(samples[i]).isEqualTo((short) Math.round(sample(10_900, i, 22_050)));
    }
    assertThat(pcm.tally()).isEqualTo(new PcmReader.Tally(12, 0, false, 0));
    assertThat(pcm.isFinished()).isTrue();
  }

  @Test
  void gapsAreSilenceOnlyOnTheTimeLine() throws IOException {
    byte[] film =
        Clapper.with(
            picture -> true, frame -> frame >= 10 && (frame < 30 || frame >= 50) && frame < 110);
    short[] whole = read(Clapper.whole(), PcmReader.Timing.END_TO_END);
    short[] timed = read(film, PcmReader.Timing.TIME_LINE);

    assertThat(read(film, PcmReader.Timing.END_TO_END)).hasSize(80 * 1152);
    assertThat(timed).hasSize(3 * Clapper.SAMPLE_RATE);
    assertThat(Arrays.copyOfRange(timed, 30 * 1152, 50 * 1152)).containsOnly(0);
    assertThat(Arrays.copyOfRange(timed, 51 * 1152, 110 * 1152))
        .isEqualTo(Arrays.copyOfRange(whole, 51 * 1152, 110 * 1152));
  }

  @Test
  void followsASeekAndStopsWhereItIsTold() throws IOException {
    short[] whole = read(Clapper.whole(), PcmReader.Timing.END_TO_END);
    try (MpegReader reader = MpegReader.open(Clapper.whole())) {
      PcmReader pcm = reader.openPcm(48_000, 1, PcmReader.Timing.TIME_LINE);
      reader.seek(1_510_000);
      pcm.stopAt(1_590_000);
      assertThat(pcm.timeUs()).isEqualTo(1_510_000);
      assertThat(all(pcm, 777)).isEqualTo(Arrays.copyOfRange(whole, 1510 * 48, 1590 * 48));
    }
  }

  @Test
  void refusesWhatIsNoSound() {
    assertThatThrownBy(() -> new PcmReader(() -> null, 48_000, 3))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new PcmReader(() -> null, 48_000, 2).read(new short[10], 2, 5))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static short[] read(byte[] film, PcmReader.Timing timing) throws IOException {
    try (MpegReader reader = MpegReader.open(film)) {
      return all(reader.openPcm(PcmReader.AS_CODED, 1, timing), 1000);
    }
  }

  private static short[] all(PcmReader pcm, int atOnce) throws IOException {
    short[] samples = new short[600_000];
    int length = 0;
    for (int frames; (frames = pcm.read(samples, length, atOnce)) > 0; ) {
      length += frames * pcm.channels();
    }
    return Arrays.copyOf(samples, length);
  }

  /** Blocks of a mono fixture's format, filled from the formula. */
  private static PcmReader.Blocks sine(String fixture, int hertz) throws IOException {
    AudioBlock block = block(fixture);
    int[] next = {0};
    return () -> {
      if (next[0] == FRAMES) {
        return null;
      }
      for (int i = 0; i < 1152; i++) {
        block.samples()[i] = (short) Math.round(sample(hertz, next[0]++, block.sampleRate()));
      }
      return block;
    };
  }

  private static double sample(int hertz, int index, int rate) {
    return 20_000 * Math.sin(2 * Math.PI * hertz * index / rate);
  }

  private static AudioBlock block(String fixture) throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.bytes("audio/" + fixture + ".mp2"))) {
      return reader.nextAudio().copy();
    }
  }
}
