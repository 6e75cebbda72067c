package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A mounted disc, or a copy of its files, with names in any letter case. */
public final class DiscFolder {
  private DiscFolder() {}

  /**
   * Reads a disc's root folder, or its MPEGAV folder alone.
   *
   * @param files takes the files that get opened
   */
  public static Disc read(Path folder, OpenFiles files) throws IOException {
    Map<String, Path> root = byName(folder);
    SortedMap<String, Path> movies = streams(root.getOrDefault("MPEGAV", root.get("MPEG2")));
    SortedMap<String, Path> segments = streams(root.get("SEGMENT"));
    if (movies.isEmpty() && Names.canonical(Folders.name(folder.toRealPath())).equals("MPEGAV")) {
      movies = streams(folder);
    }
    if (movies.isEmpty() && segments.isEmpty()) {
      throw new MpegException(refusal(root), 0);
    }
    if (movies.size() >= Disc.MAX_TRACKS || segments.size() > Disc.MAX_SEGMENTS) {
      throw new MpegException(
          "this folder has more movies or stills than a Video CD can; open one of its files", 0);
    }
    Map<String, Path> vcd = byName(root.getOrDefault("VCD", root.get("SVCD")));
    DiscTables tables = new DiscTables(table(vcd, "INFO", files), table(vcd, "ENTRIES", files));
    // In a partial copy only its name tells which track a file was.
    boolean partial = movies.size() != tables.movies().size();
    Contents contents = new Contents();
    int number = 0;
    for (Map.Entry<String, Path> movie : movies.entrySet()) {
      String name = Names.stem(movie.getKey());
      number = partial ? numberIn(name) : number + 1;
      contents.addTrack(name, recording(movie.getValue(), files), tables.entryPoints(number), -1);
    }
    for (Map.Entry<String, Path> item : segments.entrySet()) {
      contents.addSegmentItem(Names.stem(item.getKey()), recording(item.getValue(), files));
    }
    return contents.toDisc(tables, "folder");
  }

  private static String refusal(Map<String, Path> root) {
    if (root.containsKey("VIDEO_TS") || root.containsKey("VIDEO_TS.IFO")) {
      return "this is a DVD folder, not a Video CD; DVDs hold MPEG-2 video";
    }
    if (root.containsKey("BDMV")) {
      return "this is a Blu-ray folder, not a Video CD";
    }
    return "this folder is not a Video CD (it has no movies in MPEGAV); open a file in it";
  }

  private static SortedMap<String, Path> byName(@Nullable Path folder) throws IOException {
    SortedMap<String, Path> entries = new TreeMap<>();
    if (folder != null && Files.isDirectory(folder)) {
      for (Path entry : Folders.list(folder)) {
        entries.putIfAbsent(Names.canonical(Folders.name(entry)), entry);
      }
    }
    return entries;
  }

  private static SortedMap<String, Path> streams(@Nullable Path folder) throws IOException {
    SortedMap<String, Path> streams = byName(folder);
    streams
        .entrySet()
        .removeIf(
            file -> !Names.isStreamFile(file.getKey()) || !Files.isRegularFile(file.getValue()));
    return streams;
  }

  private static byte[] table(Map<String, Path> vcd, String name, OpenFiles files)
      throws IOException {
    Path path = vcd.getOrDefault(name + ".VCD", vcd.get(name + ".SVD"));
    return path != null && Files.isRegularFile(path)
        ? ByteSources.readPadded(files.open(path), 0, Sectors.FORM_1_BYTES)
        : new byte[Sectors.FORM_1_BYTES];
  }

  /** The number in the last two characters, or 0. */
  private static int numberIn(String name) {
    int number = 0;
    for (int i = Math.max(0, name.length() - 2); i < name.length(); i++) {
      int digit = Character.digit(name.charAt(i), 10);
      number = digit < 0 ? 0 : 10 * number + digit;
    }
    return number;
  }

  private static @Nullable Recording recording(Path path, OpenFiles files) throws IOException {
    ByteSource later = files.openOnDemand(path);
    try (ByteSource file = ByteSources.of(path)) {
      Recording recording = Recording.in(sectors(file));
      return recording == null ? null : recording.with(recording.sectors().through(later));
    }
  }

  /** Systems show a Form 2 file as RIFF/CDXA, as raw sectors, or as its user data alone. */
  private static Sectors sectors(ByteSource file) throws IOException {
    Sectors bare = Sectors.at(file, 0, Sectors.FORM_2_BYTES);
    long first = bare.firstMpegSector();
    Sectors framed = first < 0 ? null : Sectors.around(file, first * Sectors.FORM_2_BYTES);
    return framed != null ? framed : bare;
  }
}
