package io.github.cl450.c.differential;

import io.github.cl450.chip.Command;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.l64111.L64111;
import java.nio.ByteBuffer;
import java.util.Random;

/** A seeded host that plays pictures and sound on a CD32 module and, if it is wild, abuses it. */
final class ModuleHost {
  private static final int BOARD = 0x40000;
  private static final int L64111 = 0x50000;
  private static final int CMEM = 0x60000;
  private static final int REGISTERS = 0x70000;
  private static final int CFLEVEL = 0x0800;

  private final RecordedModule module;
  private final Random dice;
  private final ByteBuffer video;
  private final ByteBuffer audio;
  private final boolean wild;

  ModuleHost(RecordedModule module, Random dice, byte[] video, byte[] audio, boolean wild) {
    this.module = module;
    this.dice = dice;
    this.video = ByteBuffer.wrap(video);
    this.audio = ByteBuffer.wrap(audio);
    this.wild = wild;
    module.step(Op.FIELD_BUFFER, 858, 262);
  }

  void start(boolean bareAudio) {
    set(Register.CMEM_control, 0);
    set(Register.CPU_pc, 0);
    set(Register.CPU_control, 1);
    set(Register.CMEM_dmactrl, 4);
    set(Register.HOST_raddr, 0);
    set(Register.HOST_rdata, Command.Play.code());
    set(Register.HOST_newcmd, 1);
    module.step(Op.WRITE, BOARD, 0x7000);
    setAudio(1, 0x86);
    setAudio(2, dice.nextInt(4) << 6 | (bareAudio ? 0x1A : 0x12));
    setAudio(3, dice.nextBoolean() ? 0x80 : 0);
    setAudio(4, dice.nextInt(256));
    setAudio(5, dice.nextInt(256));
    setAudio(1, 1);
  }

  void run(int fields) {
    for (int field = 0; field < fields; field++) {
      if (field == fields / 2) {
        module.step(Op.FIELD_OUTPUT, HostField.anyLayout(858, dice), 262);
      }
      module.step(Op.VSYNC, 0, 0);
      for (int line = 0; line < 262; line++) {
        module.step(Op.HSYNC, 0, 0);
        module.step(Op.ADVANCE, 2542 + dice.nextInt(19), 0);
        serve();
      }
      module.step(Op.FIELD, 0, 0);
      module.step(Op.PICTURE, 0, 0);
      module.step(Op.ODD_FIELD, dice.nextInt(2), 0);
      module.step(Op.AUDIO, dice.nextInt(2000), 0);
      for (int i = wild ? dice.nextInt(8) : 0; i > 0; i--) {
        poke();
      }
    }
  }

  private void serve() {
    int status = module.step(Op.READ, BOARD, 0);
    if ((status & CFLEVEL) != 0) {
      send(video, CMEM, 5);
    }
    if ((status & 0x4000) == 0) {
      for (int register = 4; register <= 20; register++) {
        module.step(Op.READ, L64111 + 2 * register, 0);
      }
    }
    if (module.step(Op.READ, L64111 + 2 * 18, 0) < 8) {
      send(audio, L64111, 6);
    }
  }

  private void send(ByteBuffer stream, int offset, int words) {
    for (int i = 0; i < words; i++) {
      module.step(Op.WRITE, offset, (stream.remaining() < 2 ? stream.rewind() : stream).getChar());
    }
  }

  private void poke() {
    int offset = dice.nextInt(12) << 16 | dice.nextInt(dice.nextBoolean() ? 64 : 0x10000);
    int word = dice.nextInt(0x10000);
    switch (dice.nextInt(24)) {
      case 0, 1 -> module.step(Op.WRITE, offset, word);
      case 2, 3 -> module.step(Op.WRITE_BYTE, offset, word & 0xFF);
      case 4, 5 -> module.step(Op.READ_BYTE, offset, 0);
      case 6 -> module.step(Op.PEEK, offset, 0);
      case 7 -> module.step(Op.PEEK_HMEM, word & 15, 0);
      case 8 -> module.step(Op.READ_LINE, word & 1023, 0);
      case 9 -> module.step(Op.ADVANCE, (long) word << dice.nextInt(44), 0);
      case 10 -> module.step(Op.RESET, 0, 0);
      case 11, 12, 13, 14 -> start(dice.nextBoolean());
      default -> setAudio(dice.nextInt(32), word);
    }
  }

  private void set(Register register, int value) {
    module.step(Op.WRITE, REGISTERS + (register.address() & 0xFF), value);
  }

  private void setAudio(int register, int value) {
    module.step(Op.WRITE, L64111 + 2 * register, value);
  }
}
