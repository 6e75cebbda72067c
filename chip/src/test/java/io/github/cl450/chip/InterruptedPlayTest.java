package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.GOP;
import static io.github.cl450.chip.Interrupt.RDY;
import static io.github.cl450.chip.Interrupt.UND;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The seams of playback: errors, Scan, end codes, a nearly empty buffer and a foreign VSYNC. */
class InterruptedPlayTest {
  private static final String MOVIE = "S G I0 P3 B1 B2 P6 B4 B5 P9 B7 B8 P12 B10 B11 E";

  @ParameterizedTest
  @CsvSource({"PAL,NTSC,4,20", "PAL,NTSC,3,24", "NTSC,PAL,4,24", "NTSC,PAL,3,30"})
  void theFormatDecidesTheFieldsWhateverVsyncDoes(
      TvStandard format, TvStandard sync, int rate, int fields) {
    Rig rig = Rig.booted().tv(format);
    rig.sync.setTv(sync);
    rig.play(Clip.of(32, 32, rate, MOVIE)).untilShown("P12").run(1);
    assertThat(rig.fields.indexOf("P12") - rig.fields.indexOf("I0")).isEqualTo(fields);
  }

  @Test
  void fieldsTooShortToHoldTheTurnDoNotStopPlay() {
    Rig rig = Rig.booted().tv(TvStandard.PAL).play(Clip.of(MOVIE)).lines(1);
    for (int field = 0; field < 200; field++) {
      rig.chip.vsync();
      rig.chip.advance(200_000);
    }
    assertThat(rig.showing()).isEqualTo("P12");
  }

  @ParameterizedTest
  @CsvSource({"NTSC,12", "PAL,10"})
  void anEndCodeCostsNoField(TvStandard tv, int fields) {
    String clip = "S G I0 P1 E S G I2 E S G I3 E S G I5 B4 E S G I6 E";
    Rig rig = Rig.booted().tv(tv).play(Clip.of(clip)).untilShown("I6").run(1);
    assertThat(rig.fields.indexOf("I6") - rig.fields.indexOf("I0")).isEqualTo(fields);
  }

  @Test
  void afterAnEndCodeUndWaitsUntilTheLastPictureIsUp() {
    Rig rig = Rig.playing("S G I0 P1 E", UND).run(12);
    assertThat(rig.picturesAt(UND)).containsOnly("P1");
  }

  @Test
  void closedGopSpeaksOnlyForTheFirstBPictures() {
    assertThat(Rig.playing("S G I0 P3! B1 B2 I6 B4 B5 P7 E").run(30).shown()).isEqualTo("I0 I6 P7");
    assertThat(Rig.playing("S G I0! I3 B1 B2 P4 E").run(30).shown()).isEqualTo("I3 P4");
  }

  @Test
  void playAfterScanRunsForwardsInAClosedGroup() {
    Rig rig = Rig.booted().feed(Clip.of("S G I0 G I3 B1 B2 P5 B4 E"));
    rig.host.scan();
    rig.untilShown("I3").host.play();
    assertThat(rig.run(20).shown()).isEqualTo("I3 B4 P5");
  }

  @Test
  void aLostHeaderCostsOnlyItsBPictureWhereverTheDataHalts() {
    byte[] clip = Clip.of("S G I0 P3 B1 B2 P4 E");
    int lost = Clip.of("S G I0 P3").length;
    clip[lost + 2] = 0;
    for (int halt = lost - 4; halt < lost + 30; halt += 2) {
      Rig rig = Rig.booted(ERR).play(Arrays.copyOf(clip, halt)).run(10);
      assertThat(rig.feed(Bytes.from(clip, halt)).run(16).shown()).isEqualTo("I0 B2 P3 P4");
      assertThat(rig.events(ERR)).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"B1,I0 P4", "B1 B2,I0 B1 P4", "B1 B2 B3,I0 B1 B2 P4"})
  void aFilmCutInABPictureEndsInOrderWithoutIt(String pictures, String displayed) {
    byte[] clip = Clip.of("S G I0 P4 " + pictures + "+600");
    Rig rig = Rig.booted().play(Arrays.copyOf(clip, clip.length - 300)).feed(Clip.of("E")).run(20);
    assertThat(changes(rig.fields)).isEqualTo("blank " + displayed);
  }

  @Test
  void underflowInALargeMacroblockIsNoError() {
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true);
    out.picture(PictureType.I, 0).slice(0, 1).code("1 1").flatBlocks(90, 128, 128);
    out.picture(PictureType.P, 1).slice(0, 1).code("1 01 001100");
    for (int i = 1; i <= 6 * 64; i++) {
      out.escape(0, 200).code(i % 64 == 0 ? "10" : "");
    }
    byte[] clip = out.end().toBytes();
    for (int halt = 100; halt < clip.length; halt += 150) {
      Rig rig = Rig.booted(ERR).play(Arrays.copyOf(clip, halt)).run(10);
      assertThat(rig.feed(Bytes.from(clip, halt)).run(8).shown()).isEqualTo("I0 P1");
      assertThat(rig.interrupts).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NTSC,42000,2304,RDY,20",
    "NTSC,44000,3000,RDY,20",
    "NTSC,4096,4000,UND,20",
    "PAL,42000,2304,RDY,17"
  })
  void aHostThatKeepsLittleInTheBufferDoesNotSlowPlay(
      TvStandard tv, int threshold, int packet, Interrupt cue, int fields) {
    byte[] clip = Clip.of(352, 240, 4, MOVIE.replaceAll("\\d+", "$0+16000"));
    Rig rig = Rig.booted(RDY, UND).tv(tv);
    int[] sent = {0};
    rig.handler =
        status -> {
          int length = Math.min(packet, clip.length - sent[0]);
          if (length > 0 && (sent[0] == 0 || cue.isIn(status))) {
            rig.host.newPacket(length, Driver.NO_PTS);
            rig.feed(Arrays.copyOfRange(clip, sent[0], sent[0] += length));
          }
        };
    rig.host.setThreshold(threshold);
    rig.play(new byte[0]).untilShown("I0").interrupts.clear();
    rig.untilShown("B10");
    assertThat(rig.fields.size() - rig.fields.indexOf("I0")).isEqualTo(fields);
    if (tv == TvStandard.NTSC) {
      assertThat(rig.events(UND).isEmpty()).isEqualTo(cue == RDY);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "S G I1 I2! S G I3 I4",
    "S G I1! I2 S G I3 I4",
    "S G I1 I2! I3 I4",
    "S G I1! I2 I3 I4",
    "S G I1! I2! I3 I4",
    "S G I1! S G I3 I4",
    "S G I1 X S G I3 I4",
    "S G I3 X I4",
    "S G I3 S G I4"
  })
  void aStillIsNeverPairedWithAFieldOfAnother(String stills) {
    Rig rig = Rig.booted(GOP).feed(Clip.of("S G I0 " + stills + " E S G I5 I6 E"));
    rig.host.displayStill();
    assertThat(rig.untilPaused().run(4).fields).contains("I3", "I4");
    assertThat(rig.picturesAt(GOP)).hasSize(1);
    rig.host.displayStill();
    rig.untilPaused().run(1).fields.clear();
    assertThat(rig.run(4).fields).containsOnly("I5", "I6");
  }

  private static String changes(List<String> fields) {
    return IntStream.range(0, fields.size())
        .filter(i -> i == 0 || !fields.get(i).equals(fields.get(i - 1)))
        .mapToObj(fields::get)
        .collect(Collectors.joining(" "));
  }
}
