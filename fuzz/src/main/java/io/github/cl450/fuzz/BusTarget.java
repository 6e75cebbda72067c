package io.github.cl450.fuzz;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program for the chip's pins: steps of four bytes, an operation, an 8-bit operand and a 16-bit
 * one. Nothing may throw or hang, and a state that it reaches must survive a snapshot.
 */
final class BusTarget implements Target {
  /** Kept inputs rely on this order. */
  private enum Operation {
    WRITE_REGISTER,
    READ_REGISTER,
    WRITE_ANYWHERE,
    READ_ANYWHERE,
    WRITE_VARIABLE,
    WRITE_HMEM,
    COMMAND,
    FEED_CLIP,
    FEED_BYTES,
    DMA,
    ADVANCE,
    LINES,
    FIELDS,
    ACKNOWLEDGE,
    PIN
  }

  private static final Operation[] OPERATIONS = Operation.values();
  private static final Register[] REGISTERS = Register.values();
  private static final Command[] COMMANDS = Command.values();
  private static final DramVariable[] VARIABLES = DramVariable.values();
  private static final int MAX_STEPS = 256;

  private final ByteBuffer clip = ByteBuffer.wrap(Fixtures.bytes("system/clip.m1v"));
  private final int[] line = new int[TvStandard.PAL.lineVclks()];

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    byte[] tiny = Samples.tinyVideo();
    byte[] feedTiny =
        Bytes.join(
            step(Operation.FEED_BYTES, tiny.length / 2, 0), Arrays.copyOf(tiny, tiny.length & ~1));
    for (Command command : COMMANDS) {
      seeds.add(
          Bytes.join(
              command(Command.SetInterruptMask, 0xFFFF),
              step(Operation.WRITE_HMEM, 2, 0x8000),
              command(Command.NewPacket, 4096),
              seeds.size() % 2 == 0 ? feedTiny : step(Operation.FEED_CLIP, 255, 0),
              command(command, 3),
              command(Command.Play, 0),
              step(Operation.FIELDS, 7, 0),
              step(Operation.ACKNOWLEDGE, 0, 0),
              step(Operation.LINES, 130, 0),
              step(Operation.READ_REGISTER, 17, 0)));
    }
    return seeds;
  }

  @Override
  public boolean run(byte[] input) throws MpegException {
    DramSize dram = DramSize.ONE_BANK;
    Cl450 chip = new Cl450(dram);
    new Driver(chip).boot();
    ByteBuffer program = ByteBuffer.wrap(input);
    for (int step = 0; step < MAX_STEPS && program.remaining() >= 4; step++) {
      execute(chip, program);
    }
    look(chip.probe());
    // A snapshot costs more than most programs.
    if (Inputs.pick(input, 8) == 0) {
      byte[] snapshot = chip.saveSnapshot();
      Cl450 twin = new Cl450(dram);
      twin.restoreSnapshot(snapshot);
      Target.checkSame(
          -1, Arrays.mismatch(snapshot, twin.saveSnapshot()), "where snapshots differ");
    }
    return input.length >= 4;
  }

  /** Asks what a debugger would. */
  static void look(Probe probe) {
    probe.outputWindow();
    probe.shownPts();
    int fullness = probe.bufferFullness();
    Target.checkSame(
        true, fullness >= 0 && fullness <= Cl450.BUFFER_BYTES, "the buffer's fullness is possible");
    for (Register register : REGISTERS) {
      Target.checkSame(0, probe.register(register) >>> 16, "the bits above a register's 16");
    }
  }

  private void execute(Cl450 chip, ByteBuffer program) {
    Operation operation = OPERATIONS[(program.get() & 0xFF) % OPERATIONS.length];
    int small = program.get() & 0xFF;
    int word = program.getChar();
    Driver driver = new Driver(chip);
    switch (operation) {
      case WRITE_REGISTER -> chip.write(REGISTERS[small % REGISTERS.length].address(), word);
      case READ_REGISTER -> chip.read(REGISTERS[small % REGISTERS.length].address());
      case WRITE_ANYWHERE -> {
        chip.write((small << 16) | word, word);
        chip.writeByte((small << 16) | word, small);
      }
      case READ_ANYWHERE -> {
        chip.read((small << 16) | word);
        chip.readByte((small << 16) | word);
      }
      case WRITE_VARIABLE -> chip.write(VARIABLES[small % VARIABLES.length].address(), word);
      case WRITE_HMEM -> driver.writeHmem(small, word);
      case COMMAND -> {
        driver.writeHmem(0, COMMANDS[small % COMMANDS.length].code());
        driver.writeHmem(1, word);
        chip.write(Register.HOST_newcmd.address(), 1);
      }
      case FEED_CLIP -> {
        for (int i = 0; i < 8 * small; i++) {
          chip.write(HostBus.CMEM, clip.getChar((word + 2 * i) % (clip.limit() - 1)));
        }
      }
      case FEED_BYTES -> {
        for (int i = 0; i < small && program.remaining() >= 2; i++) {
          chip.write(HostBus.CMEM, program.getChar());
        }
      }
      case DMA -> chip.dmaWrite(word);
      case ADVANCE -> chip.advance((long) word << (small % 45));
      case LINES -> {
        for (int i = 0; i < small; i++) {
          chip.hsync();
          chip.advance(word);
        }
        chip.readLine(line, 0, line.length);
      }
      case FIELDS -> {
        for (int i = 0; i <= small % 8; i++) {
          chip.vsync();
          chip.hsync();
          chip.advance(TvStandard.NTSC.fieldTicks());
        }
      }
      case ACKNOWLEDGE -> {
        chip.interruptAcknowledge(small & 7);
        driver.acknowledgeInterrupt();
      }
      case PIN -> pulse(chip, small, word);
    }
  }

  private static void pulse(Cl450 chip, int pin, int word) {
    switch (pin % 5) {
      case 0 -> chip.reset();
      case 1 -> chip.dmaDone();
      case 2 -> chip.vsync();
      case 3 -> chip.setVideoOutputEnable((word & 1) != 0);
      default -> chip.sclk((long) word << (pin % 45));
    }
  }

  private static byte[] command(Command command, int argument) {
    return step(Operation.COMMAND, List.of(COMMANDS).indexOf(command), argument);
  }

  private static byte[] step(Operation operation, int small, int word) {
    int code = List.of(OPERATIONS).indexOf(operation);
    return ByteBuffer.allocate(4).put((byte) code).put((byte) small).putChar((char) word).array();
  }
}
