package io.github.cl450.chip.board;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LipSyncTest {
  private static final int SECONDS = 600;
  private static final int CLIP_SECONDS = 3;
  private static final int RATE = 48_000;
  private static final int SCR_HZ = 90_000;
  private static final double FIELD_SECONDS = 1001 / 60_000.0;

  /** The converter's crystal is off by so many parts in a million: one way skips, one repeats. */
  @ParameterizedTest
  @ValueSource(ints = {500, -2500})
  void flashAndBeepStayTogetherForTenMinutes(int ppm) throws IOException {
    double converterHz = RATE * (1 + ppm * 1e-6);
    List<Double> flashes = new ArrayList<>();
    List<Double> beeps = new ArrayList<>();
    try (MpegFile file = MpegFile.open(film());
        MpegReader reader = file.tracks().get(0).openReader(ReadOptions.DEFAULT.withoutVideo())) {
      PlayingBoard board =
          new PlayingBoard(file.tracks().get(0), TvStandard.NTSC, Feeder.Transfer.PROGRAMMED);
      AudioClock clock = new AudioClock(reader, RATE);
      short[] samples = new short[2 * 1024];
      long converted = 0;
      long lastLoud = -RATE;
      boolean wasBright = false;
      for (int field = 0; !board.playback.isFinished() && field < 61 * SECONDS; field++) {
        if (field % 30 == 0) {
          board.playback.setClock(clock.timeUs());
        }
        boolean bright = board.runField() > 128;
        if (bright && !wasBright) {
          // The moment at which the line that was looked at went out.
          flashes.add((field + 0.5) * FIELD_SECONDS);
        }
        wasBright = bright;
        int count = (int) ((long) ((field + 1) * FIELD_SECONDS * converterHz) - converted);
        clock.read(samples, count);
        for (int i = 0; i < count; i++, converted++) {
          if (Math.abs(samples[2 * i]) > 13_000) {
            if (converted - lastLoud > RATE / 2) {
              beeps.add((double) converted / converterHz);
            }
            lastLoud = converted;
          }
        }
      }
      assertThat(board.broken).isEmpty();
    }

    assertThat(flashes).hasSize(SECONDS);
    assertThat(beeps).hasSize(SECONDS);
    double worst =
        IntStream.range(0, SECONDS)
            .mapToDouble(i -> Math.abs(flashes.get(i) - beeps.get(i)) * SCR_HZ)
            .max()
            .orElseThrow();
    System.out.printf("converter %+d ppm: worst parting %.0f SCR counts%n", ppm, worst);
    assertThat(worst).isLessThanOrEqualTo(3000 + FIELD_SECONDS * SCR_HZ);
  }

  private static byte[] film() {
    byte[] video = Fixtures.bytes("sync/flash.m1v");
    byte[] audio = Fixtures.bytes("sync/beep.mp2");
    SystemStreamWriter writer = SystemStreamWriter.mpeg1();
    for (long second = 0; second < SECONDS; second += CLIP_SECONDS) {
      long pts = (second + 1) * SCR_HZ;
      writer
          .pack(second * SCR_HZ)
          .packet(0xE0, video, pts, pts - 3000)
          .packet(0xC0, audio, pts, -1);
    }
    return writer.endCode().toBytes();
  }
}
