package io.github.cl450.mpeg.menu.psd;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.MpegException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the lists of a PSD lie, and numbers them. It goes by the lists' own links and then by
 * the LOT, which leaves out "rejected" lists. A link that leads to no list is dead. Lists may not
 * overlap, which bounds the work and the memory by the size of the table.
 */
final class PsdLayout {
  static final int PLAY_LIST = 0x10;
  static final int SELECTION_LIST = 0x18;
  static final int EXTENDED_SELECTION_LIST = 0x1A;
  static final int END_LIST = 0x1F;
  private static final int COMMAND_LIST = 0x20;

  /** As default_ofs. These and the one above them, which leads nowhere, are no offsets. */
  static final int MULTI_DEFAULT_NO_NUMERIC = 0xFFFD;

  static final int MULTI_DEFAULT = 0xFFFE;

  /**
   * Where prev_ofs, next_ofs and return_ofs lie; in a selection list default_ofs and timeout_ofs
   * follow.
   */
  static final int PLAY_LINKS = 4;

  static final int SELECTION_LINKS = 6;
  static final int PLAY_HEADER_BYTES = 14;
  static final int SELECTION_HEADER_BYTES = 20;
  static final int AREA_BYTES = 4;
  static final int KEY_AREAS = 4;

  private static final int SUPER_END_LIST_BYTES = 4;
  private static final int SELECTION_AREA_FLAG = 0x01;

  private static final int LID_MASK = 0x7FFF;

  private final PsdTables tables;
  private final byte[] psd;

  /** The bytes at which lists start that carry the very ID under which the LOT has them. */
  private final BitSet vouched = new BitSet();

  private final BitSet tried = new BitSet();
  private final BitSet reached = new BitSet();
  private final BitSet whole = new BitSet();
  private final BitSet usedBytes = new BitSet();
  private final ArrayDeque<Integer> unread = new ArrayDeque<>();

  /** By the byte at which each list starts, how many of its items or selections have room. */
  private final Map<Integer, Integer> counts = new TreeMap<>();

  private final List<Integer> starts = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  /** Fails only if there is no first list. */
  PsdLayout(PsdTables tables) throws MpegException {
    this.tables = tables;
    psd = tables.psd();
    if (psd.length == 0) {
      throw new MpegException("PSD is missing", 0);
    }
    List<Integer> listed = readLot();
    int first = listed.isEmpty() ? -1 : listed.get(0);
    if (first < 0 || whyNoList(first) != null || (!hasId(first, 1) && hasId(0, 1))) {
      // The standard puts it there in any case.
      first = 0;
      String cause = whyNoList(first);
      if (cause != null) {
        throw new MpegException("its first list " + cause, 0);
      }
      faults.add("LOT does not lead to the first list");
    }
    find(first);
    followAll(true);
    listed.forEach(this::find);
    followAll(false);
    starts.add(first);
    counts.keySet().stream().filter(at -> !at.equals(starts.get(0))).forEach(starts::add);
    for (int i = 0; i < starts.size(); i++) {
      numbers.put(starts.get(i), i + 1);
    }
  }

  /** The byte at which each list starts, the first list first and the rest as they lie. */
  List<Integer> starts() {
    return starts;
  }

  /** What is wrong with the lists that can be reached. */
  List<String> faults() {
    return faults;
  }

  /** Whether links lead from the first list to the one at a byte. */
  boolean isReached(int at) {
    return reached.get(at);
  }

  /** The number of the list that the offset at a byte leads to, or 0. */
  int linkAt(int at) {
    return numbers.getOrDefault(target(psd, at), 0);
  }

  /** Whether the offset at a byte should lead to a list, and does not. */
  boolean isDead(int at) {
    return target(psd, at) >= 0 && linkAt(at) == 0;
  }

  /** The noi or nos of the list at a byte, as far as there is room. */
  int count(int at) {
    return counts.getOrDefault(at, 0);
  }

  /** Whether the selection list at a byte ends with selection areas. */
  boolean hasAreas(int at) {
    return statesAreas(at) && whole.get(at);
  }

  private boolean statesAreas(int at) {
    return u8(psd, at) == EXTENDED_SELECTION_LIST
        || (tables.superVideoCd() && (psd[at + 1] & SELECTION_AREA_FLAG) != 0);
  }

  private List<Integer> readLot() {
    byte[] lot = tables.lot();
    List<Integer> listed = new ArrayList<>();
    for (int lid = 1; lid <= Math.min(Math.max(1, tables.maxLid()), lot.length / 2 - 1); lid++) {
      int at = target(lot, 2 * lid);
      listed.add(at);
      if (at >= 0 && hasId(at, lid)) {
        vouched.set(at);
      }
    }
    return listed;
  }

  private boolean hasId(int at, int lid) {
    int header = headerBytes(at);
    return header >= PLAY_HEADER_BYTES
        && at + header <= psd.length
        && (u16(psd, at + (header == PLAY_HEADER_BYTES ? 2 : 4)) & LID_MASK) == lid;
  }

  /** The byte of the PSD that an offset stands for; -1 for none. */
  private int target(byte[] table, int at) {
    int offset = u16(table, at);
    return offset < MULTI_DEFAULT_NO_NUMERIC ? offset * tables.offsetMultiplier() : -1;
  }

  private void find(int at) {
    if (at >= 0 && !tried.get(at)) {
      tried.set(at);
      unread.add(at);
    }
  }

  private void followAll(boolean reachable) {
    while (!unread.isEmpty()) {
      int at = unread.remove();
      String fault = whyNoList(at);
      if (fault != null) {
        fault = "a link is dead, since the list at byte " + at + " " + fault;
      } else {
        reached.set(at, reachable);
        fault = follow(at) ? null : "the list at byte " + at + " is longer than its room";
      }
      if (fault != null && reachable) {
        faults.add(fault);
      }
    }
  }

  private @Nullable String whyNoList(int at) {
    int end = at + headerBytes(at);
    if (at >= psd.length || end > psd.length) {
      return "lies past the end of PSD";
    } else if (end == at) {
      return u8(psd, at) == COMMAND_LIST
          ? "is a command list, which is not supported"
          : "is of no known type";
    }
    int before = vouched.previousSetBit(at);
    boolean inVouched = before != at && (room(at) < end || (before >= 0 && statedEnd(before) > at));
    return inVouched || !usedBytes.get(at, end).isEmpty() ? "overlaps another" : null;
  }

  /** Takes a list's bytes for it alone, and notes its links; false if it had to be cut. */
  private boolean follow(int at) {
    int body = at + headerBytes(at);
    int end = Math.max(body, Math.min(statedEnd(at), room(at)));
    int taken = usedBytes.get(body, end).nextSetBit(0);
    end = taken < 0 ? end : body + taken;
    usedBytes.set(at, end);
    int count = Math.min(statedCount(at), (end - body) / 2);
    counts.put(at, count);
    if (u8(psd, at) == PLAY_LIST) {
      findAll(at + PLAY_LINKS, 3);
    } else if (u8(psd, at) != END_LIST) {
      findAll(at + SELECTION_LINKS, 5);
      findAll(body, count);
    }
    whole.set(at, end == statedEnd(at));
    return whole.get(at);
  }

  private void findAll(int at, int count) {
    for (int i = 0; i < count; i++) {
      find(target(psd, at + 2 * i));
    }
  }

  /** The byte at which a list must have ended. */
  private int room(int at) {
    int next = vouched.nextSetBit(at + 1);
    return next < 0 ? psd.length : next;
  }

  /** 0 where no list of a known type starts. */
  private int headerBytes(int at) {
    return switch (at < psd.length ? u8(psd, at) : 0) {
      case PLAY_LIST -> PLAY_HEADER_BYTES;
      case SELECTION_LIST, EXTENDED_SELECTION_LIST -> SELECTION_HEADER_BYTES;
      case END_LIST -> tables.superVideoCd() ? SUPER_END_LIST_BYTES : 1;
      default -> 0;
    };
  }

  private int statedCount(int at) {
    return u8(psd, at) == END_LIST ? 0 : u8(psd, at + (u8(psd, at) == PLAY_LIST ? 1 : 2));
  }

  private int statedEnd(int at) {
    boolean areas = headerBytes(at) == SELECTION_HEADER_BYTES && statesAreas(at);
    int count = statedCount(at);
    return at + headerBytes(at) + 2 * count + (areas ? AREA_BYTES * (KEY_AREAS + count) : 0);
  }
}
