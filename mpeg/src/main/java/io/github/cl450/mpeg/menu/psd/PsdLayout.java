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

/**
 * Finds where the lists of a PSD lie, and numbers them. It goes by the LOT and by the lists' own
 * links, since the LOT leaves out "rejected" lists. Lists may not overlap, which bounds the work
 * and the memory by the size of the table.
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

  private final PsdTables tables;
  private final byte[] psd;
  private final BitSet found = new BitSet();
  private final BitSet usedBytes = new BitSet();
  private final ArrayDeque<Integer> unread = new ArrayDeque<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  PsdLayout(PsdTables tables) throws MpegException {
    this.tables = tables;
    psd = tables.psd();
    byte[] lot = tables.lot();
    if (psd.length == 0 || lot.length < 4) {
      throw new MpegException((psd.length == 0 ? "PSD" : "LOT") + " is missing", 0);
    }
    int first = u16(lot, 2);
    if (first >= MULTI_DEFAULT_NO_NUMERIC) {
      throw new MpegException("LOT names no first list", 2);
    }
    for (int lid = 1; lid <= Math.min(Math.max(1, tables.maxLid()), lot.length / 2 - 1); lid++) {
      find(u16(lot, 2 * lid));
    }
    while (!unread.isEmpty()) {
      follow(unread.remove() * tables.offsetMultiplier());
    }
    number(first);
    found.stream().filter(offset -> offset != first).forEach(this::number);
  }

  /** The byte at which each list starts, the first list first and the rest as they lie. */
  List<Integer> starts() {
    return starts;
  }

  /** The number of the list that the offset at a byte leads to, or 0. */
  int linkAt(int at) {
    return numbers.getOrDefault(u16(psd, at), 0);
  }

  /** Whether the selection list at a byte ends with selection areas. */
  boolean hasAreas(int at) {
    return u8(psd, at) == EXTENDED_SELECTION_LIST
        || (tables.superVideoCd() && (psd[at + 1] & SELECTION_AREA_FLAG) != 0);
  }

  private void number(int offset) {
    starts.add(offset * tables.offsetMultiplier());
    numbers.put(offset, starts.size());
  }

  private void find(int offset) {
    if (offset < MULTI_DEFAULT_NO_NUMERIC && !found.get(offset)) {
      found.set(offset);
      unread.add(offset);
    }
  }

  private void follow(int at) throws MpegException {
    claim(at, 0, 1);
    switch (u8(psd, at)) {
      case PLAY_LIST -> {
        claim(at, 1, PLAY_HEADER_BYTES);
        claim(at, PLAY_HEADER_BYTES, PLAY_HEADER_BYTES + 2 * u8(psd, at + 1));
        findAll(at + PLAY_LINKS, 3);
      }
      case SELECTION_LIST, EXTENDED_SELECTION_LIST -> {
        claim(at, 1, SELECTION_HEADER_BYTES);
        int nos = u8(psd, at + 2);
        int areaBytes = hasAreas(at) ? AREA_BYTES * (KEY_AREAS + nos) : 0;
        claim(at, SELECTION_HEADER_BYTES, SELECTION_HEADER_BYTES + 2 * nos + areaBytes);
        findAll(at + SELECTION_LINKS, 5);
        findAll(at + SELECTION_HEADER_BYTES, nos);
      }
      case END_LIST -> claim(at, 1, tables.superVideoCd() ? SUPER_END_LIST_BYTES : 1);
      case COMMAND_LIST ->
          throw new MpegException("PSD has a command list, which is not supported", at);
      default ->
          throw new MpegException(
              "a link leads to byte " + at + " of PSD, where no list starts", at);
    }
  }

  private void findAll(int at, int count) {
    for (int i = 0; i < count; i++) {
      find(u16(psd, at + 2 * i));
    }
  }

  /** Takes some bytes of the list at a byte for that list alone. */
  private void claim(int at, int from, int to) throws MpegException {
    if (at + to > psd.length) {
      throw new MpegException("the list at byte " + at + " lies past the end of PSD", at);
    }
    if (!usedBytes.get(at + from, at + to).isEmpty()) {
      throw new MpegException("the list at byte " + at + " of PSD overlaps another", at);
    }
    usedBytes.set(at + from, at + to);
  }
}
