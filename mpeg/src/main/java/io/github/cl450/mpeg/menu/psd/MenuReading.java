package io.github.cl450.mpeg.menu.psd;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.ControlFile;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.SelectionList;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.TitlePlace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a disc's tables of playback control amount to.
 *
 * @param menu null if the disc has none, or none that can be used
 * @param warning what is wrong with them, if anything
 */
public record MenuReading(@Nullable DiscMenu menu, @Nullable String warning) {
  /** Reads a disc's tables. A failure to do so is no more than a warning. */
  public static MenuReading of(Source disc) {
    try {
      return of(
          disc.controlFile(ControlFile.INFO),
          disc.controlFile(ControlFile.LOT),
          disc.controlFile(ControlFile.PSD),
          disc.controlFile(ControlFile.LOT_X),
          disc.controlFile(ControlFile.PSD_X),
          number -> resolve(disc, number));
    } catch (IOException e) {
      return unusable("its tables cannot be read (" + e.getMessage() + ")");
    }
  }

  /**
   * Reads the tables. One that the disc lacks is empty.
   *
   * @param disc resolves a play item number, to null if the disc lacks it
   */
  public static MenuReading of(
      byte[] info,
      byte[] lot,
      byte[] psd,
      byte[] lotX,
      byte[] psdX,
      IntFunction<@Nullable PlayItem> disc) {
    PsdTables tables = new PsdTables(info, lot, psd);
    if (!tables.isPromised()) {
      return new MenuReading(null, null);
    }
    PsdParser plain;
    try {
      plain = new PsdParser(tables, disc);
    } catch (MpegException e) {
      return unusable(String.valueOf(e.getMessage()));
    }
    Set<PlayItem> items = plain.items();
    long missing = items.stream().filter(item -> !item.isPlayable()).count();
    if (missing == items.size()) {
      return unusable("it plays nothing that is on the disc");
    }
    List<String> warnings = new ArrayList<>();
    if (!plain.faults().isEmpty()) {
      warnings.add("the disc's menu is faulty, and is used as far as it goes: " + sumUp(plain));
    }
    if (missing > 0) {
      warnings.add(
          "the disc lacks " + missing + " of the " + items.size() + " items that its menu plays");
    }
    DiscMenu menu =
        psdX.length == 0
            ? plain.menu()
            : choose(plain, new PsdTables(info, lotX, psdX), disc, warnings);
    return new MenuReading(menu, warnings.isEmpty() ? null : String.join("; ", warnings));
  }

  /** The extended tables' menu if it has hot spots, unless that would cost a key that works. */
  private static DiscMenu choose(
      PsdParser plain,
      PsdTables tables,
      IntFunction<@Nullable PlayItem> disc,
      List<String> warnings) {
    String damage;
    try {
      PsdParser extended = new PsdParser(tables, disc);
      if (!hasHotSpots(extended.menu())) {
        return plain.menu();
      }
      if (extended.faults().size() <= plain.faults().size()
          && extended
              .items()
              .containsAll(plain.items().stream().filter(PlayItem::isPlayable).toList())) {
        return extended.menu();
      }
      damage = extended.faults().isEmpty() ? "they lack items" : sumUp(extended);
    } catch (MpegException e) {
      damage = e.getMessage();
    }
    warnings.add("the menu has no hot spots, since its extended tables are damaged: " + damage);
    return plain.menu();
  }

  private static String sumUp(PsdParser parser) {
    int more = parser.faults().size() - 1;
    return parser.faults().get(0) + (more == 0 ? "" : " (and " + more + " more)");
  }

  private static @Nullable PlayItem resolve(Source disc, int number) {
    TitlePlace place = disc.playItem(number);
    if (place == null) {
      return null;
    }
    int movie = disc.movies().indexOf(place.title());
    return movie >= 0
        ? new PlayItem(PlayItem.ItemKind.TRACK, movie + 1, place.entryPoint())
        : new PlayItem(
            PlayItem.ItemKind.STILL, disc.stills().indexOf(place.title()) + 1, place.entryPoint());
  }

  private static MenuReading unusable(String cause) {
    return new MenuReading(
        null, "the disc's menu cannot be used, which leaves the plain track list: " + cause);
  }

  /** They are all that the extended tables add. */
  private static boolean hasHotSpots(DiscMenu menu) {
    return menu.lists().stream()
        .anyMatch(
            list -> list instanceof SelectionList selection && !selection.hotSpots().isEmpty());
  }
}
