package io.github.cl450.chip.cd32;

import static io.github.cl450.chip.cd32.Amiga.BOARD;
import static io.github.cl450.chip.cd32.Amiga.L64111;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Register;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoardTest {
  private final Amiga amiga = new Amiga();
  private final Cd32Module module = amiga.module;
  private final byte[] beep = Fixtures.bytes("sync/beep.mp2");

  @Test
  void theMapLeadsToEachPart() {
    module.write(0x80010, 0x1234);
    module.writeByte(0xFFFFF, 0x56);
    module.write(0x60000, 0xABCD);
    module.write(0x00010, 0x7777);
    assertThat(List.of(module.probe().dram(8), module.probe().dram(0x3FFFF)))
        .containsExactly(0x1234, 0x56);
    assertThat(List.of(module.readByte(0x280010), module.readByte(0x80011)))
        .containsExactly(0x12, 0x34);
    assertThat(module.peek(0x70000 + (Register.CMEM_data.address() & 0xFF))).isEqualTo(0xABCD);
    assertThat(module.read(0x00010)).isZero();
    assertThat(
            List.of(
                module.read(L64111 + 6), module.readByte(L64111 + 6), module.readByte(L64111 + 7)))
        .containsExactly(0x80, 0, 0x80);
  }

  @Test
  void eachChipHasItsBitAndBothShareTheLine() {
    assertThat(module.read(BOARD)).isEqualTo(0xC400);
    amiga.start();
    assertThat(module.read(BOARD)).isEqualTo(0xCC00);
    amiga.set(2, 0x1A);
    amiga.set(5, 0x08);
    amiga.send(beep, 0, 96);
    assertThat(module.readByte(BOARD)).isEqualTo(0x8C);
    assertThat(module.interruptRequest()).isTrue();
    module.readByte(L64111 + 10);
    assertThat(module.interruptRequest()).isTrue();
    module.readByte(L64111 + 11);
    assertThat(module.interruptRequest()).isFalse();
    amiga.cl450.setInterruptMask(Interrupt.UND);
    amiga.cl450.play();
    amiga.run(2);
    assertThat(module.read(BOARD)).isEqualTo(0x4C00);
    assertThat(module.interruptRequest()).isTrue();
  }

  @Test
  void theControlWordSwitchesTheVideoAndResetsTheCl450() {
    amiga.cl450.boot();
    assertThat(module.showsVideo()).isFalse();
    module.writeByte(BOARD, 0x70);
    module.writeByte(BOARD + 1, 0);
    assertThat(module.showsVideo()).isTrue();
    assertThat(module.probe().register(Register.CPU_control)).isOne();
    module.write(BOARD, 0x5000);
    assertThat(module.probe().register(Register.CPU_control)).isZero();
    amiga.set(3, 5);
    module.reset();
    assertThat(module.showsVideo()).isFalse();
    assertThat(amiga.get(3)).isEqualTo(0x80);
  }

  @Test
  void bit9SilencesTheSoundAndItGoesOn() {
    byte[] stream = Fixtures.bytes("audio/joint-48k-crc.mp2");
    amiga.set(2, 0x08);
    for (byte value : stream) {
      module.writeByte(L64111, value);
    }
    amiga.set(1, 1);
    module.write(BOARD, 0x7200);
    module.advance(Cl450.GCLK_HZ / 20);
    module.write(BOARD, 0x7400);
    module.advance(Cl450.GCLK_HZ);
    short[] expected = Movie.stereo(stream);
    Arrays.fill(expected, 0, 2 * 2400, (short) 0);
    assertThat(amiga.takeSound()).isEqualTo(expected);
  }

  @Test
  void aResetDropsTheSoundThatWaits() {
    amiga.set(2, 0x18);
    amiga.set(1, 1);
    amiga.send(beep, 0, 3 * 96);
    module.advance(Cl450.GCLK_HZ);
    assertThat(module.waitingAudio()).isEqualTo(3 * 1152);
    module.readAudio(new short[200], 0, 100);
    assertThat(module.waitingAudio()).isEqualTo(3 * 1152 - 100);
    module.reset();
    assertThat(amiga.takeSound()).isEmpty();
    assertThat(module.droppedAudio()).isZero();
  }

  @Test
  void soundThatIsNotCollectedLosesItsOldest() {
    amiga.set(2, 0x18);
    amiga.set(1, 1);
    amiga.send(beep, 0, 60 * 96);
    module.advance(2L * Cl450.GCLK_HZ);
    int dropped = 60 * 1152 - Cd32Module.MAX_WAITING_PAIRS;
    assertThat(module.droppedAudio()).isEqualTo(dropped);
    assertThatThrownBy(() -> module.readAudio(new short[4], 1, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(amiga.takeSound())
        .isEqualTo(Arrays.copyOfRange(Movie.stereo(beep), 2 * dropped, 2 * 60 * 1152));
  }
}
