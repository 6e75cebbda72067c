package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.PIC_V;
import static io.github.cl450.chip.Interrupt.RDY;
import static io.github.cl450.chip.Interrupt.SCN;
import static io.github.cl450.chip.Interrupt.UND;
import static io.github.cl450.chip.Register.HOST_control;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The two examples of section 12.4. The comments give the manual's item numbers. */
class WorkedExamplesTest {

  @Test
  void rdyUndAndErr() {
    byte[] head = Clip.of("S G I12+2000 I15+2000 I18+20000 B16!+4000");
    byte[] tail = Clip.of("P21+2000 P22 P23 E");
    Rig rig = Rig.booted(RDY, UND, ERR);
    rig.serving = false;
    rig.host.setThreshold(47_104 - 10_000);
    rig.host.newPacket(head.length - 200, Driver.NO_PTS);
    rig.play(Arrays.copyOf(head, head.length - 200));

    // 1 to 3: the buffer drains past the threshold.
    rig.until(rig.chip::interruptRequest);
    assertThat(rig.host.readHmem(10)).isEqualTo(0x400);
    assertThat(rig.host.readHmem(11)).isBetween(9000, 10_000);

    // 4 and 5: a second RDY is queued.
    rig.write(HOST_control, 0x81);
    assertThat(rig.lines(16).chip.interruptRequest()).isFalse();

    // 6 to 10: it comes although NewPacket has made its condition false, and no third.
    rig.host.newPacket(200 + tail.length, Driver.NO_PTS);
    rig.host.writeHmem(10, 0);
    rig.feed(Bytes.from(head, head.length - 200)).feed(Arrays.copyOf(tail, 4));
    rig.until(rig.chip::interruptRequest);
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x400);

    // 11 to 13.
    rig.until(rig.chip::interruptRequest);
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x001);
    rig.command(Command.SetInterruptMask, 0x503);
    rig.executed.clear();

    // 14 to 16: the nearest reference stays on display, and the new mask waits.
    rig.serving = true;
    assertThat(rig.run(4).showing()).isEqualTo("I15");
    assertThat(rig.events(UND).size()).isGreaterThan(60);
    assertThat(rig.executed).isEmpty();

    // 17 to 20.
    rig.feed(Bytes.from(tail, 4)).until(() -> !rig.executed.isEmpty());
    assertThat(rig.events(PIC_V)).isEmpty();
    assertThat(rig.run(12).picturesAt(PIC_V)).containsExactly("P21", "P22", "P23");
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void picVAndScn() {
    Rig rig =
        Rig.playing("S G I14 P17 B15 B16 P20 B18 B19 O I38 B36 B37 P41", PIC_V, SCN)
            .untilShown("I14");
    rig.serving = false;

    // 1 to 4: Scan waits for the B-picture's decoding.
    rig.untilShown("B15").host.scan();
    assertThat(rig.lines(100).state()).isEqualTo(CommandState.PLAY);
    rig.until(() -> rig.state() == CommandState.SCAN);
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x002);

    // 5 to 9.
    assertThat(rig.until(rig.chip::interruptRequest).state()).isEqualTo(CommandState.PAUSE);
    assertThat(rig.showing()).isEqualTo("B15");
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x800);
    rig.flush(0);
    rig.feed(Clip.of("P59 B58 O I61 B60 P64"));

    // 10 to 13: the flush has not cost the picture.
    assertThat(rig.until(rig.chip::interruptRequest).showing()).isEqualTo("I38");
    rig.host.scan();
    assertThat(rig.state()).isEqualTo(CommandState.SCAN);
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x002);

    // 14 to 17: PIC-V is queued behind SCN.
    rig.until(rig.chip::interruptRequest).write(HOST_control, 0x81);
    assertThat(rig.untilShown("I61").chip.interruptRequest()).isFalse();
    assertThat(rig.host.readHmem(10)).isEqualTo(0x800);

    // 18 to 21: it comes at the end of the first block row.
    int top = rig.probe.outputWindow().top();
    rig.lines(top).host.writeHmem(10, 0);
    assertThat(rig.until(rig.chip::interruptRequest).sync.line() - 1).isEqualTo(top + 8);
    assertThat(rig.host.acknowledgeInterrupt()).isEqualTo(0x002);
    assertThat(rig.host.readHmem(11)).isPositive();
    rig.flush(0);
    assertThat(rig.run(4).shown()).isEqualTo("I14 B15 I38 I61");
    assertThat(rig.broken).isEmpty();
  }
}
