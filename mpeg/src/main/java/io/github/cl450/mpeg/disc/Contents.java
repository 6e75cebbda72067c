package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.MpegException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects what is found on a disc. */
public final class Contents {
  private static final int MAX_NAMES_IN_WARNING = 5;
  private static final int FIRST_SEGMENT_ITEM = 1000;

  private final List<Item> tracks = new ArrayList<>();
  private final List<Item> clips = new ArrayList<>();
  private final List<Item> stills = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final Set<Integer> dataTracks = new TreeSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private boolean cutShort;

  void addCutShort(String name) {
    cutShort = true;
    warn("the image is cut short in " + name);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Adds a movie. A null recording is one that is listed but not there.
   *
   * @param movie its track number less one, or 0 if that is unknown
   * @param address where the directory puts it, or -1
   */
  public void addTrack(
      String name, int movie, @Nullable Recording recording, DiscTables tables, long address)
      throws IOException {
    if (recording == null) {
      missing.add(name);
    } else {
      tracks.add(
          recording.toItem(
              unique(name), movie > 0 ? movie + 1 : 0, tables.entryPoints(movie), address));
    }
  }

  /** {@code segment} counts from 1, and is 0 if it is unknown. */
  public void addSegmentItem(String name, int segment, @Nullable Recording recording)
      throws IOException {
    if (recording == null) {
      missing.add(name);
    } else {
      int playItem =
          segment > 0 && segment <= Disc.MAX_SEGMENTS ? FIRST_SEGMENT_ITEM + segment - 1 : 0;
      (recording.still() ? stills : clips)
          .add(recording.toItem(unique(name), playItem, List.of(), -1));
    }
  }

  void addMovie(Item movie) {
    tracks.add(movie);
  }

  /** Takes note of a track that holds ordinary files. */
  void addDataTrack(int number) {
    dataTracks.add(number);
  }

  static MpegException dataDiscRefusal() {
    return new MpegException(
        MpegException.Kind.NOT_MPEG,
        "this is a data disc, with ordinary files in 2048-byte sectors and no Video CD movie; copy"
            + " the film from the disc or the mounted image, and open that file",
        0);
  }

  boolean hasTracks() {
    return !tracks.isEmpty();
  }

  boolean hasSegmentItems() {
    return !clips.isEmpty() || !stills.isEmpty();
  }

  /** Items are extracted under their names, so a damaged directory must not repeat one. */
  String unique(String name) {
    return names.add(name) ? name : name + "-" + (tracks.size() + clips.size() + stills.size());
  }

  public Disc toDisc(String description, ControlFiles controlFiles) throws MpegException {
    if (!hasTracks() && !hasSegmentItems() && missing.isEmpty() && !dataTracks.isEmpty()) {
      throw dataDiscRefusal();
    }
    if (!hasTracks() && !hasSegmentItems()) {
      throw new MpegException(
          missing.isEmpty() ? MpegException.Kind.NOT_MPEG : MpegException.Kind.MALFORMED,
          missing.isEmpty()
              ? "this disc holds no Video CD movie or still"
              : "this Video CD is cut short or damaged: it lacks the data of " + listMissing(),
          0);
    }
    if (!missing.isEmpty()) {
      warn("the disc is cut short or damaged: it lacks the data of " + listMissing());
    }
    for (int number : dataTracks) {
      warn("track " + number + " holds ordinary files, not a Video CD movie, and is left out");
    }
    List<Item> movies = new ArrayList<>(tracks);
    movies.addAll(clips);
    return new Disc(
        description,
        List.copyOf(movies),
        List.copyOf(stills),
        List.copyOf(warnings),
        cutShort || !missing.isEmpty(),
        controlFiles);
  }

  private String listMissing() {
    int shown = Math.min(missing.size(), MAX_NAMES_IN_WARNING);
    String list = String.join(", ", missing.subList(0, shown));
    return shown == missing.size() ? list : list + " and " + (missing.size() - shown) + " more";
  }
}
