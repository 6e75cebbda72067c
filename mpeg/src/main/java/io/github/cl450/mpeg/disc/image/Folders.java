package io.github.cl450.mpeg.disc.image;

import io.github.cl450.mpeg.MpegException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists the folders of the host. */
final class Folders {
  /** The most entries read from one folder. */
  private static final int MAX_ENTRIES = 100_000;

  private Folders() {}

  /** A folder's entries, sorted. */
  static List<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        if (entries.size() == MAX_ENTRIES) {
          throw new MpegException(
              MpegException.Kind.LIMIT,
              "the folder has more than the limit of " + MAX_ENTRIES + " entries to search",
              0);
        }
        entries.add(entry);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(entries);
    return entries;
  }

  static String name(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }
}
