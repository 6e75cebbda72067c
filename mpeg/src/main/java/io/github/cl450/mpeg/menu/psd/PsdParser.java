package io.github.cl450.mpeg.menu.psd;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.EndList;
import io.github.cl450.mpeg.menu.HotSpot;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.menu.MenuList;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.PlayList;
import io.github.cl450.mpeg.menu.SelectionList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the lists that a {@link PsdLayout} has found. */
final class PsdParser {
  /** In the order of their offsets, and of their selection areas. */
  private static final List<MenuKey> KEYS =
      List.of(MenuKey.PREVIOUS, MenuKey.NEXT, MenuKey.RETURN, MenuKey.DEFAULT);

  private static final int MAX_SELECTION = 99;
  private static final long SECOND_US = 1_000_000;

  private final PsdTables tables;
  private final byte[] psd;
  private final PsdLayout layout;
  private final IntFunction<@Nullable PlayItem> disc;

  /** Each item that a list names, by its play item number. */
  private final Map<Integer, PlayItem> items = new TreeMap<>();

  private final List<MenuList> lists = new ArrayList<>();
  private final Set<PlayItem> reachedItems = new HashSet<>();
  private final List<String> faults;

  /** {@code disc} resolves a play item number, to null if the disc lacks it. */
  PsdParser(PsdTables tables, IntFunction<@Nullable PlayItem> disc) throws MpegException {
    this.tables = tables;
    this.disc = disc;
    psd = tables.psd();
    layout = new PsdLayout(tables);
    faults = new ArrayList<>(layout.faults());
    for (int at : layout.starts()) {
      lists.add(
          switch (u8(psd, at)) {
            case PsdLayout.PLAY_LIST -> playList(at);
            case PsdLayout.END_LIST -> endList(at);
            default -> selectionList(at);
          });
    }
  }

  DiscMenu menu() {
    return new DiscMenu(lists);
  }

  /** The items of the lists that can be reached. */
  Set<PlayItem> items() {
    return reachedItems;
  }

  /** What is wrong with the lists that can be reached, besides missing items. */
  List<String> faults() {
    return faults;
  }

  private PlayList playList(int at) {
    List<PlayItem> played = new ArrayList<>();
    for (int i = 0; i < layout.count(at); i++) {
      played.add(item(at, PsdLayout.PLAY_HEADER_BYTES + 2 * i));
    }
    int ptime = u16(psd, at + 10);
    return new PlayList(
        keys(at + PsdLayout.PLAY_LINKS, 3),
        List.copyOf(played),
        ptime == 0 ? MenuList.FOREVER : ptime * SECOND_US / 15,
        waitUs(at + 12), // wtime
        waitUs(at + 13)); // atime
  }

  private SelectionList selectionList(int at) {
    int nos = layout.count(at);
    int bsn = u8(psd, at + 3);
    if (nos > 0 && bsn + nos - 1 > MAX_SELECTION) {
      if (layout.isReached(at)) {
        faults.add("the list at byte " + at + " has selections above 99");
      }
      bsn = 1;
    }
    Map<Integer, Integer> selections = new TreeMap<>();
    for (int i = 0; i < Math.min(nos, MAX_SELECTION); i++) {
      int target = layout.linkAt(at + PsdLayout.SELECTION_HEADER_BYTES + 2 * i);
      if (target > 0) {
        selections.put(bsn + i, target);
      }
    }
    Map<MenuKey, Integer> keys = keys(at + PsdLayout.SELECTION_LINKS, KEYS.size());
    int defaultOffset = u16(psd, at + 12);
    boolean numeric = defaultOffset != PsdLayout.MULTI_DEFAULT_NO_NUMERIC;
    boolean multiDefault = !numeric || defaultOffset == PsdLayout.MULTI_DEFAULT;

    List<HotSpot> hotSpots = new ArrayList<>();
    for (int i = 0; layout.hasAreas(at) && i < KEYS.size() + nos; i++) {
      MenuKey key = i < KEYS.size() ? KEYS.get(i) : null;
      int number = key == null ? bsn + i - KEYS.size() : 0;
      boolean leads =
          key == null
              ? numeric && selections.containsKey(number)
              : keys.containsKey(key) || (key == MenuKey.DEFAULT && multiDefault);
      int area = at + PsdLayout.SELECTION_HEADER_BYTES + 2 * nos + PsdLayout.AREA_BYTES * i;
      HotSpot spot =
          new HotSpot(
              key, number, u8(psd, area), u8(psd, area + 1), u8(psd, area + 2), u8(psd, area + 3));
      if (leads && spot.left() < spot.right() && spot.top() < spot.bottom()) {
        hotSpots.add(spot);
      }
    }
    int loop = u8(psd, at + 17);
    // A time-out that names no list picks at random, which this one was not meant to.
    boolean waits = layout.isDead(at + 14) && !selections.isEmpty();
    return new SelectionList(
        keys,
        Collections.unmodifiableMap(selections),
        multiDefault,
        numeric,
        item(at, 18), // itemid
        loop & 0x7F,
        (loop & 0x80) != 0, // jump timing
        waits ? MenuList.FOREVER : waitUs(at + 16), // totime
        layout.linkAt(at + 14), // timeout_ofs
        List.copyOf(hotSpots));
  }

  /** On a Video CD 2.0 all but its type is reserved. */
  private EndList endList(int at) {
    return tables.superVideoCd()
        ? new EndList(u8(psd, at + 1), item(at, 2))
        : new EndList(0, PlayItem.NOTHING);
  }

  private Map<MenuKey, Integer> keys(int at, int count) {
    Map<MenuKey, Integer> keys = new EnumMap<>(MenuKey.class);
    for (int i = 0; i < count; i++) {
      int target = layout.linkAt(at + 2 * i);
      if (target > 0) {
        keys.put(KEYS.get(i), target);
      }
    }
    return Collections.unmodifiableMap(keys);
  }

  private PlayItem item(int list, int field) {
    int number = u16(psd, list + field);
    if (number < 2) {
      return PlayItem.NOTHING;
    }
    PlayItem item = items.computeIfAbsent(number, this::resolve);
    if (layout.isReached(list)) {
      reachedItems.add(item);
    }
    return item;
  }

  private PlayItem resolve(int number) {
    boolean reserved = (number >= 600 && number < 1000) || number >= 2980;
    PlayItem item = reserved ? null : disc.apply(number);
    return item != null ? item : new PlayItem(PlayItem.ItemKind.MISSING, number, -1);
  }

  /** Up to a minute it counts seconds, and above that tens of seconds. */
  private long waitUs(int at) {
    int code = u8(psd, at);
    return code == 0xFF
        ? MenuList.FOREVER
        : SECOND_US * (code <= 60 ? code : 60 + 10 * (code - 60));
  }
}
