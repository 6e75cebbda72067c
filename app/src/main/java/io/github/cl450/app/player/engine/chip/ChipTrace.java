package io.github.cl450.app.player.engine.chip;

import io.github.cl450.chip.Probe;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.video.PictureType;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The recent past of the chip, of bounded size. Any thread may read it. */
public final class ChipTrace {
  /** How many fields are kept: ten seconds of NTSC. */
  public static final int FIELDS = 600;

  /** How many entries of each kind are kept, and as many again of its routine ones. */
  public static final int ENTRIES = 300;

  /** In place of a lead: the picture has no stamp, or the chip is not following the SCR. */
  public static final int NO_LEAD = Integer.MIN_VALUE;

  /** The logs. */
  public enum Subject {
    COMMAND,
    INTERRUPT,
    WARNING
  }

  /**
   * A field.
   *
   * @param fullness the bytes in the bitstream buffer at its end
   * @param lead PTS minus SCR when its picture was first shown
   * @param picture the type of the picture that starts with it, if one does
   */
  public record Field(
      int fullness, int lead, @Nullable PictureType picture, boolean repeated, boolean skipped) {}

  /**
   * A line of a log.
   *
   * @param routine whether it comes with every packet or picture, or repeats a warning
   * @param text is put into words only if someone looks
   */
  public record Entry(long field, int line, Subject kind, boolean routine, Supplier<String> text) {}

  private final ArrayDeque<Field> fields = new ArrayDeque<>();
  private final Map<Subject, ArrayDeque<Entry>> all = new EnumMap<>(Subject.class);
  private final Map<Subject, ArrayDeque<Entry>> notable = new EnumMap<>(Subject.class);
  private volatile @Nullable ChipState state;

  /** The chip as it was last seen, or null if nothing plays through it. */
  public @Nullable ChipState state() {
    return state;
  }

  /** The last fields, oldest first. */
  public synchronized List<Field> fields() {
    return List.copyOf(fields);
  }

  /** A log, oldest first. */
  public synchronized List<Entry> log(Subject kind, boolean withRoutine) {
    return List.copyOf(entries(withRoutine ? all : notable, kind));
  }

  synchronized void add(Field field) {
    append(fields, field, FIELDS);
  }

  synchronized void add(Entry entry) {
    append(entries(all, entry.kind()), entry, ENTRIES);
    if (!entry.routine()) {
      append(entries(notable, entry.kind()), entry, ENTRIES);
    }
  }

  void inspect(Probe probe, TvStandard tv) {
    state = ChipState.of(probe, tv);
  }

  synchronized void clear() {
    fields.clear();
    all.clear();
    notable.clear();
    state = null;
  }

  private static ArrayDeque<Entry> entries(Map<Subject, ArrayDeque<Entry>> logs, Subject kind) {
    return logs.computeIfAbsent(kind, unused -> new ArrayDeque<>());
  }

  private static <T> void append(ArrayDeque<T> queue, T item, int limit) {
    if (queue.size() == limit) {
      queue.removeFirst();
    }
    queue.addLast(item);
  }
}
