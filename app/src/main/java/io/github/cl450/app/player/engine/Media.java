package io.github.cl450.app.player.engine;

import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.menu.DiscMenu;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    List<Track> items,
    @Nullable DiscMenu menu,
    List<Path> files) {
  static Media of(String name, MpegFile file) {
    List<Track> items = Stream.concat(file.tracks().stream(), file.stills().stream()).toList();
    return new Media(name, file.description(), file.isDisc(), items, file.menu(), file.files());
  }

  /** The item so many places after another, or null if the list ends first. */
  @Nullable Track neighbour(Track item, int places) {
    int index = items.indexOf(item) + places;
    return index >= 0 && index < items.size() ? items.get(index) : null;
  }
}
