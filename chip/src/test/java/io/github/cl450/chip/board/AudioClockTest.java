package io.github.cl450.chip.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The clip has a beep from 0.5 s to 0.6 s of each of its three seconds. */
class AudioClockTest {
  private static final byte[] BEEPS = Fixtures.bytes("sync/beep.mp2");

  @Test
  void givesTheDecodersSamplesOnBothChannelsAfterTheLead() throws IOException {
    try (MpegReader reader = MpegReader.open(BEEPS);
        MpegReader plain = MpegReader.open(BEEPS)) {
      AudioClock clock = new AudioClock(reader, 48_000);
      short[] samples = new short[2 * 4800];
      clock.read(samples, 4800);
      assertThat(samples).containsOnly(0);
      assertThat(clock.timeUs()).isZero();
      for (AudioBlock block = plain.nextAudio(); block != null; block = plain.nextAudio()) {
        short[] expected = new short[2 * block.samplesPerChannel()];
        for (int i = 0; i < expected.length; i++) {
          expected[i] = block.samples()[i / 2];
        }
        clock.read(samples, block.samplesPerChannel());
        assertThat(Arrays.copyOf(samples, expected.length)).isEqualTo(expected);
      }
      clock.read(samples, 4800);
      assertThat(samples).containsOnly(0);
      assertThat(clock.isFinished()).isTrue();
      assertThat(clock.timeUs()).isEqualTo(3_100_000);
    }
  }

  @Test
  void keepsTimeAtAnotherRateAndAcrossSeeks() throws IOException {
    try (MpegReader reader = MpegReader.open(BEEPS)) {
      AudioClock clock = new AudioClock(reader, 44_100);
      assertThat(nextBeepUs(clock)).isCloseTo(500_000, within(1000L));
      clock.seek(2_345_678);
      assertThat(clock.timeUs()).isEqualTo(2_345_678);
      assertThat(nextBeepUs(clock)).isCloseTo(2_500_000, within(1000L));
      clock.seek(-300_000);
      assertThat(nextBeepUs(clock)).isCloseTo(500_000, within(1000L));
    }
  }

  /** The tone fixture is one sine, so each sample follows from the two before it. */
  @Test
  void anotherRateDoesNotClick() throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.bytes("sync/tone.mp2"))) {
      short[] samples = new short[2 * 19_200];
      new AudioClock(reader, 48_000).read(samples, 19_200);
      double factor = 2 * Math.cos(2 * Math.PI / 48);
      for (int i = 2 * 7200; i < samples.length - 4; i += 2) {
        assertThat(samples[i] - factor * samples[i + 2] + samples[i + 4])
            .isCloseTo(0, within(20.0));
      }
      assertThat(IntStream.range(0, samples.length).map(i -> samples[i]).max().orElse(0))
          .isCloseTo(4096, within(50));
    }
  }

  @Test
  void standsStillIfTheSamplesDoNotFit() throws IOException {
    try (MpegReader reader = MpegReader.open(BEEPS)) {
      AudioClock clock = new AudioClock(reader, 48_000);
      assertThatIndexOutOfBoundsException().isThrownBy(() -> clock.read(new short[100], 100));
      assertThat(clock.timeUs()).isEqualTo(-Playback.LEAD_US);
    }
  }

  @Test
  void runsInSilenceWithoutAudio() throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.bytes("sync/flash.m1v"))) {
      AudioClock clock = new AudioClock(reader, 8000);
      short[] samples = new short[2 * 8000];
      Arrays.fill(samples, (short) 1);
      clock.read(samples, 8000);
      assertThat(samples).containsOnly(0);
      assertThat(clock.timeUs()).isEqualTo(1_000_000 - Playback.LEAD_US);
    }
  }

  private static long nextBeepUs(AudioClock clock) throws IOException {
    short[] pair = new short[2];
    while (Math.abs(pair[0]) < 13_000 && !clock.isFinished()) {
      clock.read(pair, 1);
    }
    return clock.timeUs();
  }
}
