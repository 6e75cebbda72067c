package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.PIC_D;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The command FIFO and command latency (sections 11.3, 11.4 and 15.2.3). */
class CommandFifoTest {

  @Test
  void commandsRunAtOnceInIdleAndAfterTwoPicturesOncePlayIsIssued() {
    Rig rig = Rig.booted(PIC_D);
    rig.host.setThreshold(1000);
    assertThat(rig.probe.threshold()).isEqualTo(1000);
    rig.play(Clip.of("S G I0 P1 P2 P3 P4 P5 E")).host.setThreshold(2000);
    assertThat(rig.until(() -> rig.probe.threshold() == 2000).events(PIC_D)).hasSize(2);
    rig.lines(30).host.setThreshold(3000);
    assertThat(rig.until(() -> rig.probe.threshold() == 3000).events(PIC_D)).hasSize(3);
  }

  @Test
  void eachPlayTypeCommandHoldsTheRestBackForAPicture() {
    Rig rig = Rig.booted(PIC_D).feed(Clip.of("S G I0 P1 P2 P3 P4 P5 E"));
    rig.host.pause();
    rig.untilPaused();
    for (int i = 0; i < 3; i++) {
      rig.host.singleStep();
    }
    rig.host.setThreshold(2000);
    assertThat(rig.until(() -> rig.probe.threshold() == 2000).events(PIC_D)).hasSize(4);
  }

  @Test
  void underflowStallsOnlyLowPriorityCommands() {
    Rig rig = Rig.playing("S G I0 P1 P2").run(12);
    rig.executed.clear();
    rig.host.pause();
    rig.host.writeScr(0);
    rig.flush(0);
    assertThat(rig.run(10).executed).containsExactly(Command.AccessSCR, Command.FlushBitstream);
    assertThat(rig.feed(Clip.of("I3 P4 E")).run(6).state()).isEqualTo(CommandState.PAUSE);
  }

  /** The commands of Figure 11-3, with both read pointers passing over what is not theirs. */
  @Test
  void entriesAreFreedWhenBothPointersHavePassed() {
    Rig rig = Rig.booted(PIC_D).feed(Clip.of("S G I0"));
    rig.host.pause();
    rig.untilPaused().flush(0);
    rig.executed.clear();
    rig.interrupts.clear();
    byte[] clip = Clip.of("S G I1+400 P2+400 P3+400 E");
    int second = Clip.of("S G I1+400").length;

    rig.host.setBorder(0, 0, 0);
    rig.host.play();
    rig.host.newPacket(200, Driver.NO_PTS);
    rig.host.newPacket(second - 200, Driver.NO_PTS);
    rig.host.newPacket(100, Driver.NO_PTS);
    rig.host.setColorMode(ColorMode.RGB);
    rig.host.setBlank(false);
    assertThat(rig.executed).containsExactly(Command.SetBorder, Command.Play);
    assertThat(rig.probe.commandFifoEntries()).isEqualTo(5);

    rig.host.newPacket(100, Driver.NO_PTS);
    rig.host.newPacket(clip.length - second - 200, Driver.NO_PTS);
    rig.host.setBorder(0, 0, 0);
    rig.host.setWindow(0, 0, 0, 0);
    assertThat(rig.probe.commandFifoEntries()).isEqualTo(9);

    rig.feed(clip).until(() -> rig.events(PIC_D).size() == 1);
    assertThat(rig.executed)
        .endsWith(Command.SetColorMode, Command.SetBlank, Command.SetBorder, Command.SetWindow);
    assertThat(rig.probe.commandFifoEntries())
        .as("executed, but behind the first packet")
        .isEqualTo(9);
    assertThat(rig.lines(20).probe.commandFifoEntries())
        .as("at the second start code")
        .isEqualTo(7);
    assertThat(rig.run(10).probe.commandFifoEntries()).as("from the last packet on").isEqualTo(3);
  }

  @Test
  void longPanningInPauseLosesNoCommandAndNoStamp() {
    Rig rig = Rig.booted();
    rig.host.writeScr(0);
    rig.host.newPacket(Clip.of("S G I0 P1").length, Driver.NO_PTS);
    rig.host.newPacket(Clip.of("P2 E").length, 30_000);
    rig.host.pause();
    rig.feed(Clip.of("S G I0 P1 P2 E")).untilPaused();
    for (int x = 0; x < 300; x++) {
      rig.host.setBorder(60 + x, 30, 0);
    }
    rig.host.play();
    assertThat(rig.untilShown("P2").probe.shownPts()).isEqualTo(30_000);
    assertThat(rig.probe.outputWindow().left()).isEqualTo(359);
    assertThat(rig.broken).containsOnly(Rule.COMMAND_FIFO_OVERFLOW);
  }

  @Test
  void tooManyPacketsCostTheOldestStampsAndNoCommand() {
    Rig rig = Rig.booted();
    byte[] clip = Clip.of("S G I0+400 P1 E");
    int second = Clip.of("S G I0+400").length;
    rig.host.writeScr(0);
    rig.host.play();
    rig.host.setThreshold(1000);
    for (int at = 0; at < clip.length; at += 2) {
      rig.host.newPacket(2, at == second ? 30_000 : Driver.NO_PTS);
    }
    assertThat(rig.probe.commandFifoEntries()).isEqualTo(126);
    assertThat(rig.feed(clip).untilShown("P1").probe.shownPts()).isEqualTo(30_000);
    assertThat(rig.probe.threshold()).isEqualTo(1000);
  }

  @Test
  void ofTooManyCommandsTheOldestAreLost() {
    Rig rig = Rig.playing("S G I0 P1 E");
    rig.host.setBlank(true);
    IntStream.range(300, 426).forEach(rig.host::setThreshold);
    assertThat(rig.run(12).showing()).isEqualTo("P1");
    assertThat(rig.executed).filteredOn(Command.SetThreshold::equals).hasSize(126);
  }

  @Test
  void theRingWraps() {
    Rig rig = Rig.booted();
    for (int level = 300; level < 600; level++) {
      rig.host.setThreshold(level);
      assertThat(rig.probe.threshold()).isEqualTo(level);
    }
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void commandsThatWaitAmongThePacketsAreNotTakenForPackets() {
    Rig rig = Rig.booted();
    rig.host.writeScr(0);
    rig.host.play();
    rig.host.setThreshold(1000);
    rig.host.newPacket(Clip.of("S G").length, Driver.NO_PTS);
    rig.host.setThreshold(2000);
    rig.host.newPacket(Clip.of("I0 E").length, 9000);
    assertThat(rig.feed(Clip.of("S G I0 E")).untilShown("I0").probe.shownPts()).isEqualTo(9000);
  }
}
