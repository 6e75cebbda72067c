package io.github.cl450.chip.testing;

import static io.github.cl450.chip.Register.CMEM_status;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.video.PictureType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** A chip with a sync generator and a host, and a record of all that they do. */
public final class Rig implements ChipListener {
  /** An interrupt, and when INT was asserted. */
  public record Issued(int field, int line, int status) {}

  public final Cl450 chip;
  public final Probe probe;
  public final Driver host;
  public final SyncGenerator sync;
  public final List<Issued> interrupts = new ArrayList<>();
  public final List<Rule> broken = new ArrayList<>();
  public final List<Command> executed = new ArrayList<>();
  public final List<Integer> skipped = new ArrayList<>();

  /** What each field showed, such as "B2" or "blank". */
  public final List<String> fields = new ArrayList<>();

  /** The SCR counter at each picture's first VSYNC. */
  public final Map<String, Long> shownAt = new HashMap<>();

  public int repeats;

  /** Whether each interrupt is acknowledged at once, and passed to the handler. */
  public boolean serving = true;

  public IntConsumer handler = status -> {};

  private final List<String> shown = new ArrayList<>();
  private final ArrayDeque<Integer> words = new ArrayDeque<>();

  /** Just reset. */
  public Rig() {
    this(DramSize.ONE_BANK);
  }

  public Rig(DramSize size) {
    chip = new Cl450(size);
    probe = chip.probe();
    host = new Driver(chip);
    sync = new SyncGenerator(chip, TvStandard.NTSC);
    chip.setListener(this);
    sync.setHost(
        () -> {
          if (serving && chip.interruptRequest()) {
            handler.accept(host.acknowledgeInterrupt());
          }
        });
  }

  public static Rig booted(Interrupt... enabled) {
    Rig rig = new Rig();
    rig.host.boot();
    rig.host.setInterruptMask(enabled);
    rig.executed.clear();
    return rig;
  }

  /** Booted, told to play, and with a {@link Clip} on its way. */
  public static Rig playing(String clip, Interrupt... enabled) {
    return booted(enabled).play(Clip.of(clip));
  }

  public Rig play(byte[] stream) {
    host.play();
    return feed(stream);
  }

  public Rig tv(TvStandard tv) {
    sync.setTv(tv);
    host.setVideoFormat(tv);
    return this;
  }

  /** Queues bytes, which go to CMEM at the start of each line while it has room. */
  public Rig feed(byte[] bytes) {
    for (int i = 0; i < bytes.length; i += 2) {
      words.add(((bytes[i] & 0xFF) << 8) | (i + 1 < bytes.length ? bytes[i + 1] & 0xFF : 0));
    }
    return this;
  }

  /** Flushes the chip, and drops what is queued for it. */
  public void flush(int filter) {
    words.clear();
    command(Command.FlushBitstream, filter);
  }

  public void command(Command command, int... arguments) {
    int[] four = Arrays.copyOf(arguments, 4);
    host.issue(command.code(), four[0], four[1], four[2], four[3]);
  }

  public int read(Register register) {
    return chip.read(register.address());
  }

  public void write(Register register, int... values) {
    for (int value : values) {
      chip.write(register.address(), value);
    }
  }

  public int dram(int word) {
    return chip.read(2 * word);
  }

  public void setDram(int word, int value) {
    chip.write(2 * word, value);
  }

  /** Writes words to CMEM without looking for room. */
  public void pour(int count) {
    for (int i = 0; i < count; i++) {
      chip.write(HostBus.CMEM, 0xFFFF);
    }
  }

  public Rig lines(int count) {
    for (int i = 0; i < count; i++) {
      while (!words.isEmpty() && probe.register(CMEM_status) >> 8 < 16) {
        chip.write(HostBus.CMEM, words.remove());
      }
      if (sync.runLine()) {
        fields.add(showing());
      }
    }
    return this;
  }

  public Rig run(int fieldCount) {
    for (long end = sync.field() + fieldCount; sync.field() < end; ) {
      lines(1);
    }
    return this;
  }

  public Rig until(BooleanSupplier condition) {
    for (long end = sync.field() + 400; !condition.getAsBoolean(); lines(1)) {
      if (sync.field() == end) {
        throw new AssertionError("waited in vain, in " + state() + " after " + shown);
      }
    }
    return this;
  }

  /** Runs until the first line of a picture's first field is over. */
  public Rig untilShown(String picture) {
    return until(() -> showing().equals(picture));
  }

  public Rig untilPaused() {
    return until(() -> state() == CommandState.PAUSE);
  }

  public CommandState state() {
    return probe.commandState();
  }

  public String showing() {
    return probe.shownType() == null
        ? "blank"
        : probe.shownType().name() + probe.shownTemporalReference();
  }

  /** The new pictures so far, such as "I0 B1 P2". */
  public String shown() {
    return String.join(" ", shown);
  }

  public int fieldsOf(String picture) {
    return Collections.frequency(fields, picture);
  }

  public List<Issued> events(Interrupt interrupt) {
    return interrupts.stream().filter(event -> interrupt.isIn(event.status())).toList();
  }

  /** What was shown in each field in which the interrupt came. */
  public List<String> picturesAt(Interrupt interrupt) {
    return events(interrupt).stream().map(event -> fields.get(event.field())).toList();
  }

  /** Runs to the end of the field, and gives the pixel bus of the next, by lines. */
  public int[][] capture() {
    until(() -> sync.line() == 0);
    int[][] rows = new int[sync.tv().fieldLines()][sync.tv().lineVclks()];
    for (int[] row : rows) {
      lines(1).chip.readLine(row, 0, row.length);
    }
    return rows;
  }

  @Override
  public void ruleBroken(Rule rule) {
    broken.add(rule);
  }

  @Override
  public void commandExecuted(Command command) {
    executed.add(command);
  }

  @Override
  public void interruptIssued(int status) {
    interrupts.add(new Issued((int) sync.field(), sync.line(), status));
  }

  @Override
  public void pictureShown(PictureType type, int temporalReference) {
    shown.add(type.name() + temporalReference);
    shownAt.put(type.name() + temporalReference, probe.scr());
  }

  @Override
  public void pictureRepeated() {
    repeats++;
  }

  @Override
  public void pictureSkipped(int temporalReference) {
    skipped.add(temporalReference);
  }
}
