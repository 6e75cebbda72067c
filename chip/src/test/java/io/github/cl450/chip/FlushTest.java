package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.GOP;
import static io.github.cl450.chip.Interrupt.PIC_D;
import static io.github.cl450.chip.Interrupt.SEQ_V;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What FlushBitstream breaks off and what it keeps (pages 11-16 to 11-18). */
class FlushTest {

  @Test
  void aWaitingPacketGoesWithItsStamp() {
    Rig rig = Rig.booted();
    rig.host.writeScr(0);
    rig.host.newPacket(100, 9000);
    rig.flush(0);
    assertThat(rig.probe.commandFifoEntries()).isZero();
  }

  @Test
  void playSetupStillEndsInPlay() {
    Rig rig = Rig.booted();
    rig.host.play();
    rig.flush(0);
    assertThat(rig.lines(4).state()).isEqualTo(CommandState.PLAY);
  }

  @Test
  void aBPictureThatIsBeingDecodedIsNeverShown() {
    Rig rig = Rig.playing("S G I0 P2 B1 E").untilShown("I0").run(1).lines(255);
    rig.flush(0);
    assertThat(rig.feed(Clip.of("I5 E")).run(10).shown()).isEqualTo("I0 I5");
  }

  @Test
  void filter3DoesNotShowTheKeptReferenceAgain() {
    Rig rig = Rig.playing("S G I0 P1 P2 E").untilShown("I0");
    rig.flush(3);
    assertThat(rig.feed(Clip.of("P5 E")).run(10).shown()).isEqualTo("I0 P5");
  }

  /** The I-picture is held back, or posted by the picture after it. */
  @ParameterizedTest
  @CsvSource({"S G I0,3", "S G I0 P1,0"})
  void aDecodedPictureLosesItsGopAndSeqV(String words, int filter) {
    Rig rig = Rig.playing(words, PIC_D, GOP, SEQ_V);
    rig.until(() -> !rig.events(PIC_D).isEmpty()).lines(4).flush(filter);
    assertThat(rig.showing()).isEqualTo("blank");
    assertThat(rig.feed(Clip.of("E")).run(6).shown()).isEqualTo("I0");
    assertThat(rig.interrupts).extracting(Rig.Issued::status).containsOnly(PIC_D.mask());
  }

  @Test
  void halfAStillIsDropped() {
    Rig rig = Rig.booted().feed(Clip.of("S G I0 I1"));
    rig.host.displayStill();
    rig.run(10).flush(0);
    rig.feed(Clip.of("I2 I3 E")).untilPaused().run(1).fields.clear();
    assertThat(rig.run(4).fields).containsOnly("I2", "I3");
  }
}
