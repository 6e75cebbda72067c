package io.github.cl450.mpeg.disc.image;

import io.github.cl450.mpeg.disc.Names;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The image in several files that one file is a part of.
 *
 * @param sheet its cue sheet or toc file
 * @param isFirstFile whether the file is the first that the sheet names
 */
public record SplitImage(Path sheet, boolean isFirstFile) {
  /** How many sheets are read, of those whose names start most like the file's. */
  private static final int MAX_SHEETS = 16;

  /** Null if no sheet in the file's folder names it among others. */
  public static @Nullable SplitImage of(Path file) {
    List<Path> sheets = new ArrayList<>();
    try {
      for (Path entry : Folders.list(file.toAbsolutePath().resolveSibling(""))) {
        String name = Folders.name(entry).toLowerCase(Locale.ROOT);
        if ((name.endsWith(".cue") || name.endsWith(".toc")) && Files.isRegularFile(entry)) {
          sheets.add(file.resolveSibling(entry.getFileName()));
        }
      }
    } catch (IOException cannotBeListed) {
      // The file itself was readable, and what is said of it stands.
      return null;
    }
    char[] name = Folders.name(file).toCharArray();
    sheets.sort(
        Comparator.comparingInt(
            sheet -> -Arrays.mismatch(name, Folders.name(sheet).toCharArray())));
    for (Path sheet : sheets.subList(0, Math.min(sheets.size(), MAX_SHEETS))) {
      int index = indexIn(sheet, file);
      if (index >= 0) {
        return new SplitImage(sheet, index == 0);
      }
    }
    return null;
  }

  private static int indexIn(Path path, Path file) {
    try (ByteSource bytes = ByteSources.of(path)) {
      SheetText text = SheetText.read(bytes);
      Sheet sheet = text == null ? null : text.toSheet();
      if (sheet != null && sheet.files().size() > 1) {
        SheetFolder folder = new SheetFolder(path, sheet.kind());
        for (int i = 0; i < sheet.files().size(); i++) {
          Path named = folder.find(sheet.files().get(i));
          if (named != null && Files.isSameFile(named, file)) {
            return i;
          }
        }
      }
      return -1;
    } catch (IOException brokenSheet) {
      // Nobody asked for this sheet, and it may well be another disc's.
      return -1;
    }
  }

  /** The sheet's name, for a message. */
  public String quotedName() {
    return Names.quote(Folders.name(sheet));
  }
}
