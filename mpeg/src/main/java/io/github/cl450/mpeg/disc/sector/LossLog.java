package io.github.cl450.mpeg.disc.sector;

import io.github.cl450.mpeg.Loss;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/** The damaged sectors that have been met, as runs of slots. Any thread may use it. */
public final class LossLog {
  /** Further runs are summed up in one loss. */
  static final int MAX_RUNS = 1000;

  /**
   * Slots in a row with the same flaw.
   *
   * @param number the sector number of the first
   * @param skipped see {@link Sector#skipped}
   * @param gap whether they follow the end of a recording, and so are no part of one
   */
  private record FlawedRun(
      long first, long end, Flaw flaw, long number, long skipped, boolean gap) {}

  /** The sector number of slot 0, for where the headers do not tell. */
  private final long firstNumber;

  private final TreeMap<Long, FlawedRun> runs = new TreeMap<>();
  private long firstUnlisted = Long.MAX_VALUE;

  /** Some discs have no EDC or a wrong one throughout, and nothing wrong with them. */
  private volatile boolean anyVerified;

  public LossLog(long firstNumber) {
    this.firstNumber = firstNumber;
  }

  /** Takes note of a sector that the reader has just given. */
  public void add(SectorReader reader, long slot, Sector sector) throws IOException {
    if (sector.verified && !anyVerified) {
      anyVerified = true;
    }
    if (sector.flaw == Flaw.NONE || has(slot)) {
      return;
    }
    long number = firstNumber + slot;
    boolean gap = false;
    if (!has(slot - 1) || !sector.flaw.isUnreadable()) {
      Sector before = reader.read(slot - 1);
      boolean sound = before.flaw == Flaw.NONE;
      number = sound && before.address >= 0 ? before.address + 1 : number;
      boolean afterEmpty = sound && before.content == Sector.Content.NOTHING;
      gap =
          (sector.flaw == Flaw.BLANK && (afterEmpty || before.endsFile()))
              || (sector.flaw == Flaw.ZEROS && before.endsFile());
    }
    Flaw flaw = sector.flaw.isUnreadable() ? Flaw.UNREADABLE : sector.flaw;
    number = sector.address >= 0 && flaw != Flaw.UNREADABLE ? sector.address : number;
    add(new FlawedRun(slot, slot + 1, flaw, number, sector.skipped, gap));
  }

  /** A new log of the runs that reach into some slots. */
  public synchronized LossLog within(long first, long end) {
    LossLog part = new LossLog(firstNumber);
    for (FlawedRun run : runs.headMap(end).values()) {
      if (run.end > first) {
        part.runs.put(run.first, run);
      }
    }
    part.firstUnlisted = firstUnlisted < end ? firstUnlisted : Long.MAX_VALUE;
    return part;
  }

  private synchronized boolean has(long slot) {
    Map.Entry<Long, FlawedRun> floor = runs.floorEntry(slot);
    return floor != null && floor.getValue().end > slot;
  }

  private synchronized void add(FlawedRun added) {
    if (has(added.first)) {
      return;
    }
    FlawedRun run = added;
    Map.Entry<Long, FlawedRun> before = runs.lowerEntry(run.first);
    if (before != null && joins(before.getValue(), run)) {
      run = joined(runs.remove(before.getKey()), run);
    }
    FlawedRun after = runs.get(run.end);
    if (after != null && joins(run, after)) {
      run = joined(run, runs.remove(after.first));
    }
    runs.put(run.first, run);
    if (runs.size() > MAX_RUNS) {
      firstUnlisted = Math.min(firstUnlisted, runs.pollLastEntry().getKey());
    }
  }

  private static boolean joins(FlawedRun first, FlawedRun second) {
    return first.end == second.first && first.flaw == second.flaw && first.flaw != Flaw.SKIP;
  }

  private static FlawedRun joined(FlawedRun first, FlawedRun second) {
    return new FlawedRun(first.first, second.end, first.flaw, first.number, 0, first.gap);
  }

  /**
   * The losses in order.
   *
   * @param position gives that of a slot
   * @param start the movie's first slot, to tell the time by; negative if its rate is not a CD's
   */
  synchronized List<Loss> losses(LongUnaryOperator position, long start) {
    List<Loss> losses = new ArrayList<>();
    for (FlawedRun run : runs.headMap(firstUnlisted).values()) {
      if (!run.gap && (run.flaw != Flaw.CHECKSUM || anyVerified)) {
        long slot = run.flaw == Flaw.SKIP ? run.end : run.first;
        long seconds = start < 0 ? -1 : Math.max(0, slot - start) / Addresses.SECTORS_A_SECOND;
        losses.add(loss(run, position.applyAsLong(slot), seconds));
      }
    }
    if (firstUnlisted != Long.MAX_VALUE && !losses.isEmpty()) {
      losses.add(
          new Loss(
              Loss.Cause.UNLISTED,
              position.applyAsLong(firstUnlisted),
              firstNumber + firstUnlisted,
              0,
              -1));
    }
    return List.copyOf(losses);
  }

  private static Loss loss(FlawedRun run, long position, long seconds) {
    if (run.flaw == Flaw.SKIP) {
      return new Loss(Loss.Cause.MISSING, position, run.number + 1, run.skipped, seconds);
    }
    Loss.Cause cause =
        switch (run.flaw) {
          case SLIP -> Loss.Cause.SLIPPED;
          case HEADER -> Loss.Cause.BAD_HEADER;
          case CHECKSUM -> Loss.Cause.BAD_CHECKSUM;
          default -> Loss.Cause.UNREADABLE;
        };
    return new Loss(cause, position, run.number, run.end - run.first, seconds);
  }
}
