package io.github.cl450.chip.testing;

import static io.github.cl450.chip.Register.CMEM_control;
import static io.github.cl450.chip.Register.HOST_newcmd;
import static io.github.cl450.chip.Register.HOST_raddr;
import static io.github.cl450.chip.Register.HOST_rdata;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.video.PictureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Seeded use of every pin, right and wrong, but right often enough for pictures to be shown. It
 * drives several chips alike, and logs what each of them does.
 */
public final class RandomHost {
  private static final byte[] STREAM =
      Bytes.join(
          Clip.of("S G I0 P3 B1+90 B2 P6+300 B4! B5 O I9 B7 B8 C10 X L I12 B11 E"),
          Fixtures.bytes("chip/pattern.m1v"),
          Clip.of(17, 33, 2, "S G I2 B0 B1 P3! D4 I5+900 I6 I7 P9 B8"));

  private final Random random;
  private final List<Cl450> chips = new ArrayList<>();
  private final List<StringBuilder> logs = new ArrayList<>();
  private final int[] line = new int[864];
  private Random cuts;
  private int position;

  public RandomHost(long seed) {
    random = new Random(seed);
  }

  /** Drives this chip too from now on, and gives its log. */
  public StringBuilder attach(Cl450 chip) {
    StringBuilder log = new StringBuilder();
    chip.setListener(
        new ChipListener() {
          @Override
          public void ruleBroken(Rule rule) {
            log.append(rule).append('\n');
          }

          @Override
          public void commandExecuted(Command command) {
            log.append(command).append(" at ").append(chip.probe().scr()).append('\n');
          }

          @Override
          public void interruptIssued(int status) {
            log.append("int ")
                .append(status)
                .append(" at ")
                .append(chip.probe().scr())
                .append('\n');
          }

          @Override
          public void pictureShown(PictureType type, int temporalReference) {
            log.append("shown ").append(type).append(temporalReference).append('\n');
          }
        });
    chips.add(chip);
    logs.add(log);
    return log;
  }

  /** Has time pass in smaller, random pieces for every chip but the first. */
  public void cutTime() {
    cuts = new Random(1);
  }

  public void start() {
    for (Cl450 chip : chips) {
      Driver driver = new Driver(chip);
      chip.write(CMEM_control.address(), 0);
      driver.boot();
      driver.setInterruptMask(Interrupt.values());
      driver.play();
    }
  }

  public void act(int times) {
    for (int time = 0; time < times; time++) {
      long seed = random.nextLong();
      int kind = random.nextInt(100);
      int count = kind < 25 ? 2 * random.nextInt(random.nextInt(30) == 0 ? 30_000 : 1500) : 0;
      if (kind >= 98) {
        start();
      }
      for (int i = 0; i < chips.size(); i++) {
        act(i, kind, count, new Random(seed));
      }
      position += count;
    }
  }

  private void act(int index, int kind, int count, Random dice) {
    Cl450 chip = chips.get(index);
    if (kind < 25) {
      feed(chip, count, dice);
    } else if (kind < 75) {
      field(index, dice);
    } else if (kind < 87) {
      command(chip, dice);
    } else if (kind < 90) {
      advance(index, dice.nextLong() >>> (dice.nextInt(20) == 0 ? 4 : 40));
    } else {
      logs.get(index).append(poke(chip, dice)).append('\n');
    }
  }

  private void feed(Cl450 chip, int count, Random dice) {
    if (dice.nextBoolean()) {
      long stamp = chip.probe().scr() + dice.nextInt(12_000);
      issue(
          chip,
          Command.NewPacket.code(),
          count,
          (dice.nextInt(2) << 15) | (int) (stamp >> 30),
          (int) (stamp >> 15),
          (int) stamp);
    }
    int damaged = dice.nextInt(20_000);
    for (int i = 0; i < count; i += 2) {
      int at = (position + i) % (STREAM.length - 1);
      chip.write(
          HostBus.CMEM,
          i == damaged ? dice.nextInt() : (STREAM[at] << 8) | (STREAM[at + 1] & 0xFF));
    }
  }

  private void field(int index, Random dice) {
    Cl450 chip = chips.get(index);
    int lines = dice.nextInt(4) == 0 ? dice.nextInt(400) : 262;
    if (dice.nextInt(8) > 0) {
      chip.vsync();
    }
    int ticks = dice.nextInt(4) == 0 ? dice.nextInt(9000) : 2542;
    for (int i = 0; i < lines; i++) {
      if (i % 32 == 4) {
        chip.readLine(line, 0, line.length);
        logs.get(index)
            .append(chip.probe().shownType() == null ? 0 : Arrays.hashCode(line))
            .append(' ');
        Arrays.fill(line, 0);
      }
      chip.hsync();
      advance(index, ticks);
      new Driver(chip).acknowledgeInterrupt();
    }
    logs.get(index).append(chip.probe().bufferFullness()).append('\n');
  }

  private void advance(int index, long ticks) {
    long left = ticks;
    for (int i = 0; i < 3 && cuts != null && index > 0; i++) {
      long piece = cuts.nextLong(left + 1) >> cuts.nextInt(8);
      chips.get(index).advance(piece);
      left -= piece;
    }
    chips.get(index).advance(left);
  }

  private static void command(Cl450 chip, Random dice) {
    Command command =
        dice.nextInt(4) == 0 ? Command.Play : List.of(Command.values()).get(dice.nextInt(18));
    issue(chip, command.code(), word(dice), word(dice), word(dice), word(dice));
  }

  private static void issue(Cl450 chip, int... words) {
    chip.write(HOST_raddr.address(), 0);
    for (int word : words) {
      chip.write(HOST_rdata.address(), word);
    }
    chip.write(HOST_newcmd.address(), 1);
  }

  private static int poke(Cl450 chip, Random dice) {
    int register = List.of(Register.values()).get(dice.nextInt(26)).address();
    switch (dice.nextInt(14)) {
      case 0, 1 -> chip.write(register, word(dice));
      case 2 -> chip.write(dice.nextInt(), dice.nextInt());
      case 3 ->
          chip.write(2 * (0x10 + dice.nextInt(7)), dice.nextInt(8) == 0 ? 0x4242 : word(dice));
      case 4 -> chip.write(2 * dice.nextInt(0x180), word(dice));
      case 5 -> chip.writeByte(dice.nextInt(), dice.nextInt());
      case 6 -> chip.dmaWrite(dice.nextInt());
      case 7 -> chip.dmaDone();
      case 8 -> chip.sclk(dice.nextLong() >>> 4);
      case 9 -> chip.setVideoOutputEnable(dice.nextInt(4) > 0);
      case 10 -> {
        if (dice.nextInt(4) == 0) {
          chip.reset();
        }
      }
      default -> {
        return chip.read(register)
            ^ chip.readByte(dice.nextInt())
            ^ chip.interruptAcknowledge(dice.nextInt());
      }
    }
    return chip.read(dice.nextInt());
  }

  private static int word(Random dice) {
    return dice.nextInt(0x10000) >> dice.nextInt(20);
  }
}
