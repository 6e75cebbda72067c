package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Audio/video synchronisation (chapter 13) and rate conversion (section 15.1). */
class SynchronizationTest {
  private static final String MOVIE = "S G I0 P3 B1 B2 P6 B4 B5 P9 B7 B8 P12 B10 B11 E";
  private static final String ALL = "I0 B1 B2 P3 B4 B5 P6 B7 B8 P9 B10 B11 P12";
  private static final long WRAP = 1L << 33;

  @ParameterizedTest
  @CsvSource({"2980,0", "3020,1", "5980,1", "6030,2", "30000,9"})
  void anEarlyPictureWaitsWholeFrames(int lead, int frames) {
    Rig rig = stamped(MOVIE, 0, Map.of("B4", due("B4") + lead)).run(60);
    assertThat(rig.fieldsOf("P3")).isEqualTo(2 + 2 * frames);
    assertThat(rig.repeats).isEqualTo(frames);
    assertThat(rig.shown()).isEqualTo(ALL);
    assertThat(rig.broken).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2980,''", "3020,4", "7000,4 5", "10000,4 5 7"})
  void lateBPicturesAreSkippedUntilTheLagIsTolerable(int lag, String skipped) {
    Rig rig = stamped(MOVIE, 0, Map.of("B4", due("B4") - lag)).run(40);
    assertThat(rig.skipped.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .isEqualTo(skipped);
    assertThat(rig.shownAt.get("P12"))
        .isCloseTo(due("P12") - 3006L * rig.skipped.size(), within(20L));
  }

  @Test
  void referencesAreNeverSkipped() {
    assertThat(stamped(MOVIE, 900_000, Map.of("I0", 0L)).run(30).shown())
        .isEqualTo("I0 P3 P6 P9 P12");
  }

  @ParameterizedTest
  @CsvSource({"1,3753.75", "2,3750", "3,3600", "4,3003", "5,3000"})
  void oneStampTimesAllLaterPicturesInDisplayOrder(int rate, double period) {
    Rig rig = Rig.booted();
    byte[] clip = Clip.of(32, 32, rate, MOVIE);
    rig.host.writeScr(0);
    rig.host.newPacket(clip.length, 45_000);
    rig.play(clip);
    for (String picture : ALL.split(" ", -1)) {
      long pts = (long) (45_000 + period * Integer.parseInt(picture.substring(1)));
      assertThat(rig.untilShown(picture).probe.shownPts()).isEqualTo(pts);
      assertThat(rig.shownAt.get(picture)).isCloseTo(pts, within(3010L));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,P1", "2,P2"})
  void aStampBelongsToTheFirstStartCodeThatBeginsInItsPacket(int cut, String owner) {
    Rig rig = Rig.booted();
    byte[] clip = Clip.of("S G I0 P1 P2 P3 E");
    int first = Clip.of("S G I0").length + cut;
    rig.host.writeScr(0);
    rig.host.newPacket(first, Driver.NO_PTS);
    rig.host.newPacket(clip.length - first, 50_000);
    assertThat(rig.play(clip).untilShown("I0").probe.shownPts()).isEqualTo(Probe.NO_PTS);
    assertThat(rig.untilShown(owner).probe.shownPts()).isEqualTo(50_000);
  }

  @Test
  void synthesisCountsThePicturesLostToABrokenLink() {
    Rig rig = stamped("S G I0 P1 L I4 B2 B3 P5 E", 0, Map.of("I0", 9000L));
    assertThat(rig.untilShown("P5").probe.shownPts()).isEqualTo(9000 + 5 * 3003);
    assertThat(rig.shown()).isEqualTo("I0 P1 I4 P5");
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 12_000, 20_000, 25_000, 40_000})
  void theWrapAt33BitsChangesNothing(int before) {
    Rig plain = stamped(MOVIE, 0, Map.of("I0", 21_000L)).run(50);
    Rig wrapped =
        stamped(MOVIE, WRAP - before, Map.of("I0", (WRAP - before + 21_000) % WRAP)).run(50);
    assertThat(wrapped.fields).isEqualTo(plain.fields);
    assertThat(wrapped.shown()).isEqualTo(ALL);
  }

  @ParameterizedTest
  @CsvSource({"S G I2 B0 B1 P3 E,9000", "S G I2 B0 B1 P3,9000", "S G I2 B0 B1 P3 E,5000000"})
  void aLoopedClipFollowsItsNewStamps(String words, long restart) {
    byte[] clip = Clip.of(words);
    Rig rig = Rig.booted();
    rig.host.writeScr(890_000);
    rig.host.newPacket(clip.length, 909_000);
    rig.play(clip).run(30).host.writeScr(restart - 15_000);
    rig.host.newPacket(clip.length, restart);
    rig.feed(clip).run(16);
    assertThat(rig.shown()).startsWith("B0 B1 I2 P3 B0 B1 I2");
    assertThat(rig.shownAt.get("B0")).isCloseTo(restart - 2 * 3003, within(3010L));
  }

  @Test
  void theStampOfABPictureThatIsPassedOverTimesTheRest() {
    Rig rig = stamped("S L I2 B0 B1 P3 E", 0, Map.of("B0", 9000L));
    assertThat(rig.untilShown("P3").probe.shownPts()).isEqualTo(9000 + 3 * 3003);
  }

  @Test
  void slowMotionIgnoresStamps() {
    Rig rig = stamped(MOVIE, 0, Map.of("B4", 900_000L));
    rig.host.slowMotion(2);
    assertThat(rig.run(60).shown()).isEqualTo(ALL);
  }

  @Test
  void anErrorOrAFlushEndsSynchronisation() {
    Rig damaged = stamped("S G I0 P1 P2 X P3 P4 E", 0, Map.of("I0", 9000L));
    assertThat(damaged.untilShown("P4").probe.shownPts()).isEqualTo(Probe.NO_PTS);
    Rig flushed = stamped(MOVIE, 0, Map.of("I0", 9000L)).untilShown("B2");
    flushed.flush(0);
    assertThat(flushed.feed(Clip.of("I20 E")).untilShown("I20").probe.shownPts())
        .isEqualTo(Probe.NO_PTS);
  }

  @ParameterizedTest
  @CsvSource({
    "NTSC,1,2 3,30",
    "NTSC,2,2 3,30",
    "NTSC,3,2 3,30",
    "NTSC,4,2,24",
    "NTSC,5,2,24",
    "PAL,1,2,24",
    "PAL,2,2,24",
    "PAL,3,2,24",
    "PAL,4,1 2,20",
    "PAL,5,1 2,20"
  })
  void ratesAreConvertedByFields(TvStandard tv, int rate, String lengths, int total) {
    Rig rig = Rig.booted().tv(tv).play(Clip.of(32, 32, rate, MOVIE)).untilShown("P12");
    List<Integer> fields = Stream.of(ALL.split(" ", -1)).limit(12).map(rig::fieldsOf).toList();
    assertThat(
            fields.stream()
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        .isEqualTo(lengths);
    assertThat(fields.stream().mapToInt(Integer::intValue).sum()).isEqualTo(total);
  }

  @Test
  void theStampOfAScannedPictureTimesTheRest() {
    Rig rig = Rig.booted();
    rig.host.writeScr(0);
    rig.host.newPacket(Clip.of("S G I0").length, Driver.NO_PTS);
    rig.host.newPacket(Clip.of("I1 P2 E").length, 9000);
    rig.host.scan();
    rig.feed(Clip.of("S G I0 I1 P2 E")).untilShown("I1").host.play();
    assertThat(rig.untilShown("P2").probe.shownPts()).isEqualTo(9000 + 3003);
  }

  @Test
  void aBPicturesOwnStampOutranksTheOlderOneOfItsReference() {
    Rig rig = stamped("S G I0 P3 B1 B2 E", 0, Map.of("P3", 30_000L, "B1", 20_000L));
    assertThat(rig.untilShown("B1").probe.shownPts()).isEqualTo(20_000);
    assertThat(rig.untilShown("B2").probe.shownPts()).isEqualTo(20_000 + 3003);
  }

  @Test
  void aStampedReferenceLeavesThePictureBeforeItOnTheOldCount() {
    Rig rig = stamped("S G I0 P1 P2 E", 0, Map.of("I0", 9000L, "P2", 30_000L));
    assertThat(rig.untilShown("P1").probe.shownPts()).isEqualTo(9000 + 3003);
  }

  @Test
  void picturesBeforeTheFirstIPictureDoNotTimeIt() {
    Rig rig = stamped("S B0 I9 E", 0, Map.of("B0", 9000L));
    assertThat(rig.untilShown("I9").probe.shownPts()).isEqualTo(Probe.NO_PTS);
  }

  /** The SCR at which a picture of the movie appears when nothing is stamped. */
  private static long due(String picture) {
    return stamped(MOVIE, 0, Map.of()).untilShown(picture).shownAt.get(picture);
  }

  /** Plays a clip with a packet for each of its words. */
  private static Rig stamped(String clip, long scr, Map<String, Long> stamps) {
    Rig rig = Rig.booted();
    rig.host.writeScr(scr);
    for (String word : clip.split(" ", -1)) {
      rig.host.newPacket(Clip.of(word).length, stamps.getOrDefault(word, Driver.NO_PTS));
    }
    return rig.play(Clip.of(clip));
  }
}
