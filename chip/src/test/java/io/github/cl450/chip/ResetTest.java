package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.UND;
import static io.github.cl450.chip.Register.CMEM_dmactrl;
import static io.github.cl450.chip.Register.CMEM_status;
import static io.github.cl450.chip.Register.HOST_newcmd;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Reset and a new start put back, and what they leave (sections 10.1.1 and 10.2.1). */
class ResetTest {
  private final Rig rig = Rig.booted(Interrupt.values());

  @ParameterizedTest
  @ValueSource(ints = {0x10, 0x16})
  void resetFreesASemaphore(int semaphore) {
    rig.setDram(semaphore, 0x4242);
    rig.host.reset();
    assertThat(rig.dram(semaphore)).isZero();
    assertThat(rig.broken).containsExactly(Rule.RESET_WITH_SEMAPHORE);
  }

  @Test
  void resetDropsTheEventsThatWereQueued() {
    rig.serving = false;
    rig.play(Clip.of("S G I0 P1 P2 P3 E")).untilShown("P1").host.reset();
    rig.serving = true;
    rig.interrupts.clear();
    assertThat(rig.play(new byte[0]).run(2).interrupts)
        .extracting(Rig.Issued::status)
        .containsOnly(UND.mask());
  }

  @ParameterizedTest
  @ValueSource(strings = {"I0", "B1", "B2", "P3"})
  void nothingOfAFilmOutlastsReset(String picture) {
    byte[] clip = Clip.of("S G I0 P3 B1 B2 P6 B4 B5 E");
    rig.host.writeScr(0);
    rig.host.newPacket(clip.length, 6000);
    String before = rig.play(clip).untilShown(picture).lines(250).shown();
    rig.host.reset();
    assertThat(rig.run(3).probe.outputWindow()).isEqualTo(new OutputWindow(60, 18, 704, 240));
    rig.play(Clip.of("S P7 I9 B8 E")).untilShown("I9");
    assertThat(rig.shown()).isEqualTo(before + " I9");
    assertThat(rig.probe.shownPts()).isEqualTo(Probe.NO_PTS);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void resetEndsSynchronisationAndDropsWaitingCommands() {
    byte[] clip = Clip.of("S G I0 P1 P2 P3 E");
    rig.host.writeScr(0);
    rig.host.newPacket(clip.length, 6000);
    rig.play(clip).untilShown("P1").host.setThreshold(9000);
    rig.host.reset();
    assertThat(rig.play(Clip.of("S G I9 E")).untilShown("I9").probe.shownPts())
        .isEqualTo(Probe.NO_PTS);
    assertThat(rig.probe.threshold()).isEqualTo(4096);
  }

  @Test
  void resetBlanksTheRestOfTheLine() {
    int[] line = new int[858];
    rig.play(Clip.of("S G I0 E")).untilShown("I0").lines(130).host.reset();
    rig.chip.readLine(line, 0, line.length);
    assertThat(line).containsOnly(0);
  }

  @Test
  void aStartRestoresTable10x3AndWantsTheScrSetAgain() {
    rig.host.writeScr(1000);
    rig.host.setBorder(20, 20, 0x123456);
    rig.host.setWindow(2, 2, 16, 16);
    rig.host.boot();
    assertThat(rig.probe.scr()).isZero();
    byte[] clip = Clip.of("S G I0 E");
    rig.host.newPacket(clip.length, 0);
    rig.play(clip).untilShown("I0");
    assertThat(rig.probe.outputWindow()).isEqualTo(new OutputWindow(380, 122, 64, 32));
    assertThat(rig.capture()[0]).containsOnly(0);
    assertThat(rig.interrupts).isEmpty();
    assertThat(rig.broken).containsExactly(Rule.PTS_BEFORE_SCR);
  }

  @Test
  void theResetPinEndsDecodingDmaAndAPendingCommand() {
    rig.play(Clip.of("S G I0 P1 P2 E")).untilShown("I0").write(CMEM_dmactrl, 1);
    rig.chip.reset();
    assertThat(rig.state()).isEqualTo(CommandState.IDLE);
    assertThat(rig.chip.dmaRequest()).isFalse();
    assertThat(rig.run(6).shown()).isEqualTo("I0");
    rig.write(HOST_newcmd, 1);
    rig.pour(3);
    rig.chip.reset();
    assertThat(Stream.of(HOST_newcmd, CMEM_status).map(rig::read)).containsOnly(0);
  }
}
