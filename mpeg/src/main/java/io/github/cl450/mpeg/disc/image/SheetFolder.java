package io.github.cl450.mpeg.disc.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Names;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files that a sheet names, never outside the sheet's folder. */
final class SheetFolder {
  /** The code pages tried on a name; one is right only if a file then has that name. */
  private static final List<String> CODE_PAGES =
      List.of(
          "UTF-8",
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "GBK",
          "Big5",
          "Shift_JIS",
          "EUC-KR",
          "x-windows-874",
          "IBM437",
          "IBM850",
          "IBM866");

  private static final Pattern NOT_ASCII = Pattern.compile("[^ ->@-~]+");

  private final Path sheet;
  private final String kind;
  private final Path folder;
  private @Nullable List<Path> entries;

  /** The entries by each way of spelling their names, made on first need. */
  private final Map<Spelling, Map<String, List<Path>>> indexes = new HashMap<>();

  private enum Spelling {
    ANY_CASE,
    ASCII_ONLY;

    String of(String name) {
      String folded = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
      return this == ANY_CASE ? folded : NOT_ASCII.matcher(folded).replaceAll("?");
    }
  }

  /** {@code kind} is what messages call the sheet. */
  SheetFolder(Path sheet, String kind) {
    this.kind = kind;
    this.sheet = sheet;
    this.folder = sheet.toAbsolutePath().resolveSibling("");
  }

  /** The file with a name, or with the last part of a path, in any case; null if there is none. */
  @Nullable Path find(byte[] name) throws IOException {
    String written = new String(name, UTF_8).replace('\\', '/');
    Path exact = below(written);
    exact = exact != null ? exact : below(lastPart(written));
    if (exact != null) {
      return confined(exact);
    }
    for (String codePage : CODE_PAGES) {
      if (Charset.isSupported(codePage)) {
        Path match = only(Spelling.ANY_CASE, lastPart(new String(name, Charset.forName(codePage))));
        if (match != null) {
          return match;
        }
      }
    }
    // The file's name may be in a code page too, or beyond what the locale can spell.
    return only(Spelling.ASCII_ONLY, lastPart(written));
  }

  /** The file with the sheet's own name and one of some extensions; null if there is none. */
  @Nullable Path namesake(String... extensions) throws IOException {
    String name = Folders.name(sheet);
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    for (String extension : extensions) {
      Path exact = below(stem + extension);
      Path match = exact != null ? confined(exact) : only(Spelling.ANY_CASE, stem + extension);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private @Nullable Path below(String relative) {
    if (relative.startsWith("/") || relative.contains(":") || ("/" + relative).contains("/../")) {
      return null;
    }
    try {
      Path path = sheet.resolveSibling(relative);
      return Files.isRegularFile(path) ? path : null;
    } catch (InvalidPathException notOnThisSystem) {
      return null;
    }
  }

  private @Nullable Path only(Spelling spelling, String name) throws IOException {
    Map<String, List<Path>> index = indexes.get(spelling);
    if (index == null) {
      entries = entries != null ? entries : Folders.list(folder);
      index = new HashMap<>();
      for (Path entry : entries) {
        index.computeIfAbsent(spelling.of(Folders.name(entry)), k -> new ArrayList<>()).add(entry);
      }
      indexes.put(spelling, index);
    }
    List<Path> matches = index.getOrDefault(spelling.of(name), List.of());
    if (matches.size() > 1) {
      throw new MpegException(
          MpegException.Kind.NEEDS_FILE,
          "several files could be the "
              + kind
              + "'s "
              + Names.quote(name)
              + "; keep one, or write the exact name in UTF-8",
          0);
    }
    return matches.isEmpty() || !Files.isRegularFile(matches.get(0))
        ? null
        : confined(matches.get(0));
  }

  private Path confined(Path file) throws IOException {
    if (!file.toRealPath().startsWith(folder.toRealPath())) {
      throw new MpegException(
          "the "
              + kind
              + "'s "
              + Names.quote(Folders.name(file))
              + " is a link to a file outside its folder; open that file itself",
          0);
    }
    return file;
  }

  private static String lastPart(String path) {
    int end = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    return path.substring(end < 0 && path.indexOf(':') == 1 ? 2 : end + 1);
  }
}
