package io.github.cl450.c.differential;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import java.util.List;
import java.util.Random;

/** A seeded host that plays a stream with trick play and, if it is wild, abuses every pin. */
final class ChipHost {
  private static final List<Command> TRICKS =
      List.of(
          Command.Pause,
          Command.SingleStep,
          Command.Scan,
          Command.SlowMotion,
          Command.DisplayStill,
          Command.FlushBitstream);

  private final RecordedChip chip;
  private final Driver driver;
  private final Random dice;
  private final byte[] stream;
  private final boolean wild;
  private TvStandard tv;
  private int position;
  private int announced;
  private int pictures;

  ChipHost(RecordedChip chip, Random dice, byte[] stream, boolean wild) {
    this.chip = chip;
    this.dice = dice;
    this.stream = stream;
    this.wild = wild;
    driver = new Driver(chip);
    tv = dice.nextBoolean() ? TvStandard.NTSC : TvStandard.PAL;
    chip.step(Op.FIELD_BUFFER, tv.lineVclks(), tv.fieldLines());
  }

  void boot() {
    chip.write(Register.CMEM_control.address(), 0);
    driver.boot();
    driver.setVideoFormat(tv);
    driver.setThreshold(4096 + dice.nextInt(38_000));
    driver.setInterruptMask(Interrupt.values());
    driver.writeScr(dice.nextLong());
    driver.play();
    announced = 0;
  }

  /** Gives the number of PIC-V interrupts so far. */
  int run(int fields) {
    for (int field = 0; field < fields; field++) {
      field();
      if (dice.nextInt(4) == 0) {
        command();
      }
      for (int i = wild ? dice.nextInt(12) : 0; i > 0; i--) {
        poke();
      }
    }
    return pictures;
  }

  private void field() {
    chip.step(Op.VSYNC, 0, 0);
    int lines = wild && dice.nextInt(6) == 0 ? dice.nextInt(400) : tv.fieldLines();
    for (int line = 0; line < lines; line++) {
      chip.step(Op.HSYNC, 0, 0);
      chip.step(Op.ADVANCE, 2542 + dice.nextInt(19), 0);
      int status = driver.acknowledgeInterrupt();
      pictures += Interrupt.PIC_V.isIn(status) ? 1 : 0;
      if (Interrupt.RDY.isIn(status) || Interrupt.UND.isIn(status)) {
        feed();
      }
      if (dice.nextInt(200) == 0) {
        chip.step(Op.READ_LINE, dice.nextInt(1100), 0);
      }
    }
    chip.step(Op.LOOK_AHEAD, dice.nextInt(2), 0);
    chip.step(Op.FIELD, 0, 0);
    chip.step(Op.PICTURE, 0, 0);
    chip.step(Op.PEEK, 2L * (chip.probe().dram(0xB9) + dice.nextInt(0x38000)), 0);
  }

  private void feed() {
    if (announced == 0) {
      announced = 2 * dice.nextInt(2000);
      long stamp = chip.probe().scr() + dice.nextInt(20_000);
      driver.newPacket(announced, dice.nextInt(6) == 0 ? stamp : Driver.NO_PTS);
    }
    byte[] burst = new byte[announced + dice.nextInt(2)];
    for (int i = 0; i < burst.length; i++) {
      burst[i] = stream[(position + i) % stream.length];
    }
    int taken = chip.writeCmem(burst);
    position += taken;
    announced -= taken;
  }

  private void command() {
    switch (dice.nextInt(10)) {
      case 0, 1 -> {
        Command trick = TRICKS.get(dice.nextInt(TRICKS.size()));
        driver.issue(trick.code(), dice.nextInt(8), 0, 0, 0);
        announced = trick == Command.FlushBitstream ? 0 : announced;
      }
      case 2 -> driver.setWindow(dice.nextInt(40), dice.nextInt(40), 0, dice.nextInt(300));
      case 3 -> driver.setBorder(dice.nextInt(200), dice.nextInt(60), dice.nextInt());
      case 4 -> driver.setColorMode(dice.nextInt(3) == 0 ? ColorMode.YCBCR : ColorMode.RGB);
      case 5 -> chip.step(Op.SAVE, 0, 0);
      case 6 ->
          chip.step(
              Op.FIELD_OUTPUT, HostField.anyLayout(300 + dice.nextInt(600), dice), tv.fieldLines());
      case 7 -> chip.step(Op.ODD_FIELD, dice.nextInt(2), 0);
      default -> driver.play();
    }
  }

  private <T> T anyOf(T[] choices) {
    return choices[dice.nextInt(choices.length)];
  }

  private void poke() {
    int register = anyOf(Register.values()).address();
    int word = dice.nextInt(0x10000) >> dice.nextInt(18);
    switch (dice.nextInt(20)) {
      case 0 -> chip.write(register, word);
      case 1 -> chip.write(dice.nextInt(), word);
      case 2 -> chip.write(2 * dice.nextInt(0x180), word);
      case 3 -> chip.step(Op.WRITE_BYTE, dice.nextInt(), word & 0xFF);
      case 4 -> chip.step(Op.READ_BYTE, dice.nextBoolean() ? register + 1 : dice.nextInt(), 0);
      case 5 -> chip.dmaWrite(word);
      case 6 -> chip.dmaDone();
      case 7 -> chip.step(Op.INTACK, dice.nextInt(8), 0);
      case 8 -> chip.step(dice.nextBoolean() ? Op.SCLK : Op.ADVANCE, dice.nextLong() >>> 4, 0);
      case 9 -> chip.step(Op.VOE, dice.nextInt(5), 0);
      case 10 -> chip.step(Op.PEEK_HMEM, dice.nextInt(16), 0);
      case 11 -> chip.step(Op.PEEK, register, 0);
      case 12 -> chip.step(Op.FIELD_BUFFER, 1 + dice.nextInt(1000), 1 + dice.nextInt(330));
      case 13 -> chip.restoreSaved(dice.nextInt(950), dice.nextInt(256) >> dice.nextInt(10));
      case 14 -> rareEvent(word);
      default -> chip.read(dice.nextBoolean() ? register : dice.nextInt());
    }
    if (chip.probe().register(Register.CPU_control) == 0 || chip.probe().hmem(10) != 0) {
      recover();
    }
  }

  private void rareEvent(int word) {
    if (dice.nextInt(4) == 0) {
      chip.step(Op.RESET, 0, 0);
      tv = dice.nextBoolean() ? TvStandard.NTSC : TvStandard.PAL;
    } else {
      int code = anyOf(Command.values()).code();
      driver.issue(code, word, dice.nextInt(0x10000), dice.nextInt(0x10000), word);
    }
  }

  /** So that the driver's commands are taken, and interrupts come again. */
  private void recover() {
    if (chip.probe().register(Register.CPU_control) == 0) {
      boot();
    } else {
      driver.writeHmem(HostBus.INTERRUPT_STATUS, 0);
    }
  }
}
