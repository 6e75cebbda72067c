package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.PlayItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open file, as the window lists it.
 *
 * @param items its movies, then its stills
 * @param menu null unless it is a disc with one
 * @param files what was read, and must never be written over
 */
public record Media(
    String name,
    String description,
    boolean disc,
    List<Playable> items,
    @Nullable DiscMenu menu,
    List<Path> files) {
  /** A movie or a still; each kind is numbered from 1. */
  public record Playable(Track track, boolean still, int number) {
    /** As in "Track 2". */
    public String label() {
      return (still ? "Still " : "Track ") + number;
    }
  }

  static Media of(String name, MpegFile file) {
    List<Playable> items = new ArrayList<>();
    for (int i = 0; i < file.tracks().size(); i++) {
      items.add(new Playable(file.tracks().get(i), false, i + 1));
    }
    for (int i = 0; i < file.stills().size(); i++) {
      items.add(new Playable(file.stills().get(i), true, i + 1));
    }
    return new Media(
        name, file.description(), file.isDisc(), List.copyOf(items), file.menu(), file.files());
  }

  /** The item so many places after another, or null if the list ends first. */
  @Nullable Playable neighbour(Playable item, int places) {
    int index = items.indexOf(item) + places;
    return index >= 0 && index < items.size() ? items.get(index) : null;
  }

  /** The track or still that a list of the menu names. */
  Playable item(PlayItem named) {
    boolean still = named.kind() == PlayItem.ItemKind.STILL;
    return items.stream()
        .filter(item -> item.still() == still && item.number() == named.number())
        .findFirst()
        .orElseThrow();
  }

  /** Finds the item that a request names. */
  Playable find(Request request) throws IOException {
    boolean still = request.still() > 0;
    int number = still ? request.still() : request.track();
    for (Playable item : items) {
      if (number == 0 || (item.still() == still && item.number() == number)) {
        return item;
      }
    }
    throw new Failure(
        name,
        number == 0
            ? "it has no movies and no stills"
            : "there is no " + (still ? "still " : "track ") + number);
  }
}
