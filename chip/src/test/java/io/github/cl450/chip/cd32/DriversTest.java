package io.github.cl450.chip.cd32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Decoded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriversTest {
  private static final double FIELD_COUNTS = 90_000 * 1001 / 60_000.0;

  private static Movie movie;
  private static short[] sound;
  private static List<String> pictures;

  @BeforeAll
  static void decodeDirectly() throws IOException {
    movie = Movie.videoCd();
    sound = Movie.stereo(movie.elementary(Movie.AUDIO));
    pictures = Decoded.all(movie.elementary(Movie.VIDEO)).stream().map(Decoded::md5).toList();
    assertThat(sound.length / 2).isBetween(3 * 44_100, 3 * 44_100 + 2 * 1152);
    assertThat(pictures).hasSize(90);
  }

  /** The stream has no end code, so its last pictures stay in the chip. */
  @Test
  void sectorsAtTheDiscsRatePlayTheWholeMovie() {
    SectorHost host = new SectorHost(movie);
    host.run(240);
    assertThat(host.takeSound()).isEqualTo(sound);
    assertThat(host.pictures)
        .hasSizeGreaterThan(86)
        .isEqualTo(pictures.subList(0, host.pictures.size()));
    assertThat(host.broken).isEmpty();
  }

  @Test
  void feedingOnInterruptsPlaysTheWholeMovieThroughAPause() {
    InterruptHost host = new InterruptHost(movie);
    host.run(70);
    host.pause();
    short[] before = host.takeSound();
    host.run(10);
    int shown = host.pictures.size();
    host.run(30);
    assertThat(host.takeSound()).isEmpty();
    assertThat(host.pictures).hasSize(shown);
    host.resume();
    host.run(140);
    assertThat(before).isEqualTo(Arrays.copyOf(sound, before.length));
    assertThat(host.takeSound()).isEqualTo(Arrays.copyOfRange(sound, before.length, sound.length));
    assertThat(pictures).containsSubsequence(host.pictures);
    assertThat(host.pictures).hasSizeGreaterThan(80);
    assertThat(host.clockSettings).isGreaterThan(20);
    assertThat(host.broken).isEmpty();
  }

  @Test
  void afterASeekIntoAFrameTheSoundGoesOnFromTheNextWholeOne() {
    InterruptHost host = new InterruptHost(movie);
    host.run(30);
    host.seek(movie.of(Movie.AUDIO).get(20).pts);
    host.takeSound();
    host.pictures.clear();
    host.run(120);
    short[] heard = host.takeSound();
    int tail = heard.length - 2 * 1152;
    assertThat(heard.length / 2).isBetween(44_100, 2 * 44_100);
    assertThat(Arrays.copyOfRange(heard, heard.length - tail, heard.length))
        .isEqualTo(Arrays.copyOfRange(sound, sound.length - tail, sound.length));
    // The pictures that were decoded before the flush are still shown.
    assertThat(pictures.subList(45, 90))
        .containsSubsequence(host.pictures.subList(3, host.pictures.size()));
    assertThat(host.pictures).hasSizeGreaterThan(20);
  }

  /** Notes when each flash and beep begins, in SCR counts. */
  private static final class Audience extends InterruptHost {
    final List<Double> flashes = new ArrayList<>();
    final List<Double> beeps = new ArrayList<>();
    private final short[] samples = new short[2 * 1024];
    private boolean wasBright;
    private double lastLoud = -90_000;

    Audience(int seconds) {
      super(Movie.flashAndBeep(seconds));
    }

    @Override
    void watch() {
      double now = (double) ticks * 90_000 / Cl450.GCLK_HZ;
      ShownPicture picture = module.shownPicture();
      boolean bright = picture != null && (picture.y().data()[picture.y().offset()] & 0xFF) > 128;
      if (bright && !wasBright) {
        flashes.add(now - FIELD_COUNTS / 2);
      }
      wasBright = bright;
      int pairs = module.readAudio(samples, 0, 1024);
      for (int i = 0; i < pairs; i++) {
        if (Math.abs(samples[2 * i]) > 13_000) {
          double time = now - (pairs - i) * 90_000.0 / module.sampleRate();
          if (time - lastLoud > 45_000) {
            beeps.add(time);
          }
          lastLoud = time;
        }
      }
    }

    /** Over so many seconds, but for the first {@code settling}. */
    double worstParting(int seconds, int settling) {
      flashes.clear();
      beeps.clear();
      run((int) (seconds * 90_000L / FIELD_COUNTS));
      assertThat(List.of(flashes.size(), beeps.size())).containsOnly(seconds);
      return IntStream.range(settling, seconds)
          .mapToDouble(i -> Math.abs(flashes.get(i) - beeps.get(i)))
          .max()
          .orElseThrow();
    }
  }

  @Test
  void flashAndBeepStayTogetherForTenMinutes() {
    Audience audience = new Audience(603);
    double worst = audience.worstParting(600, 1); // the first flash comes before any stamp is valid
    System.out.printf("CD32: worst parting %.0f SCR counts%n", worst);
    assertThat(worst).isLessThanOrEqualTo(3000 + FIELD_COUNTS);
    assertThat(audience.broken).isEmpty();
  }

  @Test
  void flashAndBeepComeTogetherAgainAfterAPauseAndASeek() {
    Audience audience = new Audience(60);
    audience.run(300);
    audience.pause();
    audience.run(200);
    audience.resume();
    assertThat(audience.worstParting(8, 1)).isLessThanOrEqualTo(3000 + FIELD_COUNTS);
    audience.seek(40 * 90_000);
    assertThat(audience.worstParting(8, 2)).isLessThanOrEqualTo(3000 + FIELD_COUNTS);
  }

  @Test
  void aSnapshotInMidPlayResumesToTheSamePicturesAndSamples() throws MpegException {
    InterruptHost straight = new InterruptHost(movie);
    InterruptHost resumed = new InterruptHost(movie);
    byte[] fresh = new Cd32Module().saveSnapshot();
    for (int round = 0; round < 20; round++) {
      straight.run(9);
      resumed.run(9);
      byte[] snapshot = straight.module.saveSnapshot();
      assertThat(snapshot.length).isLessThanOrEqualTo(straight.module.maxSnapshotSize());
      resumed.module.restoreSnapshot(fresh);
      resumed.module.restoreSnapshot(snapshot);
    }
    assertThat(resumed.pictures).hasSizeGreaterThan(80).isEqualTo(straight.pictures);
    assertThat(resumed.takeSound()).hasSizeGreaterThan(260_000).isEqualTo(straight.takeSound());
  }

  /** A rewind buffer keeps the bytes that differ. Nobody collects the sound here. */
  @Test
  void fromOnePictureToTheNextASnapshotDiffersByOnePicture() {
    InterruptHost host =
        new InterruptHost(movie) {
          @Override
          void watch() {}
        };
    host.run(100);
    byte[] before = host.module.saveSnapshot();
    for (int picture = 0; picture < 30; picture++) {
      host.run(2);
      byte[] now = host.module.saveSnapshot();
      byte[] old = Arrays.copyOf(before, now.length);
      long differing = IntStream.range(0, now.length).filter(i -> now[i] != old[i]).count();
      assertThat(differing).isBetween(1000L, 352 * 240 * 3 / 2 + 50_000L);
      before = now;
    }
    int longestPicture = 544 << 10;
    assertThat(host.module.maxSnapshotSize() - new Cd32Module().saveSnapshot().length)
        .isBetween(longestPicture, longestPicture + 4096);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSnapshotOfEachFormatPlaysOn(int format) throws IOException {
    Amiga amiga = new Amiga();
    amiga.module.restoreSnapshot(Movie.gunzip("cd32/v" + format + "-playing.snap.gz"));
    amiga.run(12);
    // Its sound began with the first field.
    long ticks = SnapshotFixture.FIELDS / 2 * 525 * Amiga.LINE_TICKS;
    int from = 2 * (int) (ticks * 44_100 / Cl450.GCLK_HZ);
    int to = 2 * (int) ((ticks + 100_000 + amiga.ticks) * 44_100 / Cl450.GCLK_HZ);
    assertThat(amiga.takeSound()).isEqualTo(Arrays.copyOfRange(sound, from, to));
    assertThat(amiga.pictures).hasSizeGreaterThan(4);
    assertThat(pictures.subList(25, 40)).containsSubsequence(amiga.pictures);
  }

  @Test
  void aRefusedSnapshotLeavesTheModuleUntouched() {
    InterruptHost host = new InterruptHost(movie);
    byte[] damaged = host.module.saveSnapshot();
    damaged[damaged.length - 9] ^= 1;
    host.run(10);
    byte[] before = host.module.saveSnapshot();
    assertThatThrownBy(() -> host.module.restoreSnapshot(damaged)).hasMessageContaining("checksum");
    assertThatThrownBy(() -> host.module.restoreSnapshot(new Cl450().saveSnapshot()))
        .hasMessageContaining("not a CD32 FMV module snapshot");
    assertThat(host.module.saveSnapshot()).isEqualTo(before);
  }
}
