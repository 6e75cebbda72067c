package io.github.cl450.app.cli;

import io.github.cl450.app.io.Words;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.EndList;
import io.github.cl450.mpeg.menu.HotSpot;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.menu.MenuList;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.PlayList;
import io.github.cl450.mpeg.menu.SelectionList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code info} prints for people of a disc's menu: its lists, and where each choice leads. */
final class MenuText {
  /** Where a choice leads, this many of the list's items are named. */
  private static final int MAX_ITEMS_NAMED = 3;

  private final List<MenuList> lists;
  private final StringBuilder text = new StringBuilder();

  private MenuText(DiscMenu menu) {
    lists = menu.lists();
  }

  /** Whole lines, of which the first is blank; nothing if there is no menu. */
  static String of(MpegFile file) {
    DiscMenu menu = file.menu();
    return menu == null ? "" : new MenuText(menu).all();
  }

  private String all() {
    text.append("\nMenu  ").append(Words.count(lists.size(), "list")).append('\n');
    for (int i = 0; i < lists.size(); i++) {
      String label = "List " + (i + 1);
      if (lists.get(i) instanceof PlayList list) {
        playList(label, list);
      } else if (lists.get(i) instanceof SelectionList list) {
        selectionList(label, list);
      } else if (lists.get(i) instanceof EndList list) {
        row(
            label,
            end(list)
                + (list.picture().equals(PlayItem.NOTHING)
                    ? ""
                    : ", showing " + item(list.picture())));
      }
    }
    return text.toString();
  }

  private void playList(String label, PlayList list) {
    StringJoiner line =
        new StringJoiner("; ").add("plays " + items(list.items(), Integer.MAX_VALUE));
    if (list.playTimeUs() != MenuList.FOREVER) {
      line.add(seconds(list.playTimeUs()) + " of each");
    }
    if (list.autoPauseUs() > 0) {
      line.add(waits(list.autoPauseUs()) + " at auto-pauses");
    }
    if (list.waitUs() > 0) {
      line.add(waits(list.waitUs()) + " after each");
    }
    row(label, line.toString());
    keys(list);
    choice("Then", target(list.keys().getOrDefault(MenuKey.NEXT, 0)), null);
  }

  private void selectionList(String label, SelectionList list) {
    String times =
        list.loops() == 0
            ? " over and over"
            : list.loops() == 1 ? "" : " " + list.loops() + " times";
    StringJoiner line = new StringJoiner("; ").add("selection, on " + item(list.item()) + times);
    if (list.delayed()) {
      line.add("a choice waits for its end");
    }
    if (!list.numeric()) {
      line.add("the digits are off");
    }
    row(label, line.toString());
    list.selections()
        .forEach(
            (number, to) -> choice(number.toString(), target(to), hotSpot(list, null, number)));
    keys(list);
    if (list.multiDefault()) {
      choice(
          "Default",
          "the selection with the number of the chapter",
          hotSpot(list, MenuKey.DEFAULT, 0));
    }
    if (list.loops() > 0
        && list.timeoutUs() != MenuList.FOREVER
        && (list.timeoutList() > 0 || !list.selections().isEmpty())) {
      choice(
          "After " + seconds(list.timeoutUs()),
          list.timeoutList() > 0 ? target(list.timeoutList()) : "a selection at random",
          null);
    }
  }

  private void keys(MenuList list) {
    list.keys()
        .forEach(
            (key, to) -> {
              String name = key.name().charAt(0) + key.name().substring(1).toLowerCase(Locale.ROOT);
              choice(name, target(to), hotSpot(list, key, 0));
            });
  }

  private String target(int number) {
    MenuList to = number == 0 ? null : lists.get(number - 1);
    if (to instanceof PlayList list) {
      return "list " + number + " (" + items(list.items(), MAX_ITEMS_NAMED) + ")";
    }
    if (to instanceof SelectionList list) {
      return "list " + number + " (selection, on " + item(list.item()) + ")";
    }
    return to instanceof EndList list ? "list " + number + " (" + end(list) + ")" : "the end";
  }

  private void choice(String name, String target, @Nullable HotSpot spot) {
    String place =
        spot == null
            ? ""
            : ", hot spot "
                + spot.left()
                + ","
                + spot.top()
                + " to "
                + spot.right()
                + ","
                + spot.bottom();
    row("", String.format("%-12s %s", name, target + place));
  }

  private void row(String label, String value) {
    text.append(String.format("  %-12s %s", label, value)).append('\n');
  }

  private static @Nullable HotSpot hotSpot(MenuList list, @Nullable MenuKey key, int selection) {
    List<HotSpot> spots = list instanceof SelectionList offering ? offering.hotSpots() : List.of();
    return spots.stream()
        .filter(spot -> spot.key() == key && spot.selection() == selection)
        .findFirst()
        .orElse(null);
  }

  private static String end(EndList list) {
    return list.nextDisc() == 0 ? "end" : "end, asks for disc " + list.nextDisc();
  }

  private static String items(List<PlayItem> items, int max) {
    String named = items.stream().limit(max).map(MenuText::item).collect(Collectors.joining(", "));
    return items.isEmpty()
        ? "nothing"
        : items.size() > max ? named + " and " + (items.size() - max) + " more" : named;
  }

  private static String item(PlayItem item) {
    return switch (item.kind()) {
      case TRACK ->
          "track "
              + item.number()
              + (item.entryPoint() > 0 ? " from entry " + (item.entryPoint() + 1) : "");
      case STILL -> "still " + item.number();
      case NOTHING -> "nothing";
      case MISSING -> "missing item " + item.number();
    };
  }

  private static String waits(long us) {
    return us == MenuList.FOREVER ? "waits for a key" : "waits " + seconds(us);
  }

  private static String seconds(long us) {
    return Words.decimal((double) us / 1e6) + " s";
  }
}
