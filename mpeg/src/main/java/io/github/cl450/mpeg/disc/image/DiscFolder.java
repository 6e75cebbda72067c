package io.github.cl450.mpeg.disc.image;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Contents;
import io.github.cl450.mpeg.disc.ControlFile;
import io.github.cl450.mpeg.disc.ControlFiles;
import io.github.cl450.mpeg.disc.CookedMovie;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.DiscTables;
import io.github.cl450.mpeg.disc.Names;
import io.github.cl450.mpeg.disc.Recording;
import io.github.cl450.mpeg.disc.sector.Framing;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.Stretch;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A mounted disc, or a copy of its files, with names in any letter case. */
public final class DiscFolder {
  /** The folders that the standards put in a disc's root. */
  private static final Set<String> PARTS =
      Set.of("VCD", "SVCD", "EXT", "SEGMENT", "MPEGAV", "MPEG2", "CDI", "CDDA", "KARAOKE");

  /** How far below the root a folder or a table is taken for a part of the disc. */
  private static final int MAX_DEPTH = 4;

  private DiscFolder() {}

  /** The root of the disc that a folder or a table lies in; null if it is none's, or is a root. */
  public static @Nullable Path rootAbove(Path path) {
    try {
      Path part = path.toRealPath();
      boolean folder = Files.isDirectory(part);
      if (folder && hasStreams(byName(part))) {
        return null;
      }
      for (int depth = 0; depth < MAX_DEPTH; depth++) {
        Path above = part.getParent();
        if (above == null) {
          break;
        }
        String name = Names.canonical(Folders.name(part));
        // A movie that is refused stays so, and any other folder may just lie beside a disc's.
        boolean standard =
            PARTS.contains(name)
                && (folder || !(name.startsWith("MPEG") || name.equals("SEGMENT")));
        if (standard || folder) {
          Map<String, Path> root = byName(above);
          if ((standard || hasInfo(root)) && hasStreams(root)) {
            return above;
          }
        }
        part = above;
      }
      return null;
    } catch (IOException cannotBeListed) {
      // Nobody asked for the folders above, and what is said of the path itself stands.
      return null;
    }
  }

  /** A folder's name, for a message. */
  public static String quotedName(Path folder) {
    return Names.quote(Folders.name(folder));
  }

  private static boolean hasStreams(Map<String, Path> root) throws IOException {
    return !movies(root).isEmpty() || !streams(root.get("SEGMENT")).isEmpty();
  }

  private static SortedMap<String, Path> movies(Map<String, Path> root) throws IOException {
    return streams(root.getOrDefault("MPEGAV", root.get("MPEG2")));
  }

  private static boolean hasInfo(Map<String, Path> root) throws IOException {
    return byName(root.getOrDefault("VCD", root.get("SVCD"))).keySet().stream()
        .anyMatch(ControlFile.INFO::isNamed);
  }

  /**
   * Reads a disc's root folder.
   *
   * @param files takes the files that get opened
   */
  public static Disc read(Path folder, OpenFiles files) throws IOException {
    Map<String, Path> root = byName(folder);
    SortedMap<String, Path> movies = movies(root);
    SortedMap<String, Path> segments = streams(root.get("SEGMENT"));
    if (movies.isEmpty() && segments.isEmpty()) {
      throw new MpegException(MpegException.Kind.NOT_MPEG, refusal(root), 0);
    }
    if (movies.size() >= Disc.MAX_TRACKS || segments.size() > Disc.MAX_SEGMENTS) {
      throw new MpegException(
          MpegException.Kind.LIMIT,
          "this folder has more movies or stills than a Video CD can; open one of its files",
          0);
    }
    ControlFiles controlFiles = controlFiles(root, files);
    DiscTables tables =
        new DiscTables(controlFiles.read(ControlFile.INFO), controlFiles.read(ControlFile.ENTRIES));
    // In a partial copy only its name tells which track a file was.
    boolean partial = movies.size() != tables.movieCount();
    Contents contents = new Contents();
    int number = 0;
    for (Map.Entry<String, Path> movie : movies.entrySet()) {
      String name = Names.stem(movie.getKey());
      number = partial ? Names.number(name, 2) : number + 1;
      contents.addTrack(name, number, recording(movie.getValue(), files), tables, -1);
    }
    for (Map.Entry<String, Path> item : segments.entrySet()) {
      String name = Names.stem(item.getKey());
      contents.addSegmentItem(name, Names.number(name, 4), recording(item.getValue(), files));
    }
    return contents.toDisc(tables.standard() + ", folder", controlFiles);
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

  /**
   * Names the control files now, so that they count among the disc's files, and reads them later.
   */
  private static ControlFiles controlFiles(Map<String, Path> root, OpenFiles files)
      throws IOException {
    Map<ControlFile, ByteSource> found = new EnumMap<>(ControlFile.class);
    for (ControlFile file : ControlFile.values()) {
      for (String directory : file.directories()) {
        for (Map.Entry<String, Path> entry : byName(root.get(directory)).entrySet()) {
          if (file.isNamed(entry.getKey())
              && Files.isRegularFile(entry.getValue())
              && !found.containsKey(file)) {
            found.put(file, files.openOnDemand(entry.getValue()));
          }
        }
      }
    }
    return file -> {
      ByteSource bytes = found.get(file);
      return bytes == null
          ? new byte[0]
          : ByteSources.readPadded(bytes, 0, (int) Math.min(bytes.size(), file.maxBytes()));
    };
  }

  private static @Nullable Recording recording(Path path, OpenFiles files) throws IOException {
    ByteSource later = files.openOnDemand(path);
    try (ByteSource file = ByteSources.of(path)) {
      long first = Stretch.firstMpeg(Sectors.at(file, 0, SectorFormat.FORM_2_BYTES), 0);
      if (first >= 0 && isCooked(file, first * SectorFormat.FORM_2_BYTES)) {
        throw CookedMovie.refusal(Names.quote(Folders.name(path)), 0);
      }
      Recording recording = Recording.in(sectors(file, first));
      return recording == null ? null : recording.through(later);
    }
  }

  /** Systems show a Form 2 file as RIFF/CDXA, as raw sectors, or as its user data alone. */
  private static Sectors sectors(ByteSource file, long first) throws IOException {
    if (first < 0) {
      // Only framing can tell a long unreadable start from an empty file.
      return Sectors.at(file, file.size() % SectorFormat.RAW_BYTES, SectorFormat.RAW_BYTES);
    }
    Sectors framed = Framing.around(file, first * SectorFormat.FORM_2_BYTES);
    return framed != null ? framed : Sectors.at(file, 0, SectorFormat.FORM_2_BYTES);
  }

  /** The first MPEG data is within a Form 2 sector's length of the position. */
  private static boolean isCooked(ByteSource file, long position) throws IOException {
    long sector = position / SectorFormat.FORM_1_BYTES;
    for (long next = sector; next <= sector + 2; next++) {
      if (CookedMovie.startsAt(file, next * SectorFormat.FORM_1_BYTES)) {
        return true;
      }
    }
    return false;
  }
}
