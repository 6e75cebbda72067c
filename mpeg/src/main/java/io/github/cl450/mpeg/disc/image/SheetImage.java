package io.github.cl450.mpeg.disc.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Contents;
import io.github.cl450.mpeg.disc.DataTrack;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Discs;
import io.github.cl450.mpeg.disc.Names;
import io.github.cl450.mpeg.disc.image.Sheet.Piece;
import io.github.cl450.mpeg.disc.image.Sheet.SheetTrack;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cue sheet or toc file with the files that it names. */
final class SheetImage {
  private final Sheet sheet;
  private final SheetFolder folder;
  private final OpenFiles files;
  private final Contents contents = new Contents();
  private final Map<Integer, ByteSource> opened = new HashMap<>();
  private @Nullable String missingFile;

  private SheetImage(Sheet sheet, Path path, OpenFiles files) {
    this.sheet = sheet;
    this.folder = new SheetFolder(path, sheet.kind());
    this.files = files;
  }

  /** {@code files} takes the files that get opened. */
  static Disc read(Sheet sheet, Path path, OpenFiles files) throws IOException {
    return new SheetImage(sheet, path, files).readTracks();
  }

  private Disc readTracks() throws IOException {
    List<DataTrack> tracks = new ArrayList<>();
    for (SheetTrack track : sheet.tracks()) {
      if (!track.audio()) {
        tracks.add(new DataTrack(track.number(), sectors(track)));
      } else if (hasFiles(track)) {
        DataTrack.add(tracks, track.number(), Objects.requireNonNull(sectors(track)), true);
      }
    }
    if (missingFile != null) {
      if (tracks.stream().allMatch(track -> track.sectors() == null)) {
        throw new MpegException(
            MpegException.Kind.NEEDS_FILE,
            lack(missingFile) + "; put the image beside the " + sheet.kind(),
            0);
      }
      contents.warn(lack(missingFile));
    }
    return Discs.read(tracks, sheet.kind(), contents);
  }

  /** A disc plays without its audio tracks, so nothing is said of their files. */
  private boolean hasFiles(SheetTrack track) throws IOException {
    try {
      for (Piece piece : track.pieces()) {
        if (piece.file() != Piece.NOT_STORED && find(piece.file()) == null) {
          return false;
        }
      }
      return true;
    } catch (MpegException | AccessDeniedException unusable) {
      return false;
    }
  }

  /** Null if a file is missing. Sectors that are not stored hold nothing, and are left out. */
  private @Nullable Sectors sectors(SheetTrack track) throws IOException {
    List<ByteSource> parts = new ArrayList<>();
    Sectors latest = null;
    long gap = track.gap();
    for (Piece piece : track.pieces()) {
      if (piece.file() == Piece.NOT_STORED) {
        gap = Math.max(0, gap - piece.length());
        continue;
      }
      ByteSource file = find(piece.file());
      if (file == null) {
        missingFile = missingFile != null ? missingFile : quotedName(piece.file());
        return null;
      }
      long length = piece.length();
      long skipped =
          Math.min(
              gap,
              length != Piece.TO_THE_END ? length : Math.max(0, file.size() - piece.position()));
      gap -= skipped;
      if (gap == 0) {
        long start = piece.position() + skipped;
        parts.add(ByteSources.slice(file, start, length - skipped));
        latest =
            Sectors.at(file, start, track.sectorSize())
                .range(0, (length - skipped) / track.sectorSize());
      }
    }
    return latest != null && parts.size() == 1
        ? latest
        : Sectors.at(ByteSources.join(parts), 0, track.sectorSize());
  }

  private @Nullable ByteSource find(int index) throws IOException {
    if (opened.containsKey(index)) {
      return opened.get(index);
    }
    Path path = folder.find(sheet.files().get(index));
    if (path == null && sheet.files().size() == 1) {
      path = folder.namesake(".bin", ".img");
      if (path != null) {
        contents.warn(lack(quotedName(index)) + "; reading " + Names.quote(Folders.name(path)));
      }
    }
    if (path == null) {

      return null;
    }
    opened.put(index, files.open(path));
    return opened.get(index);
  }

  private String quotedName(int index) {
    return Names.quote(new String(sheet.files().get(index), UTF_8));
  }

  private String lack(String quotedName) {
    return "the " + sheet.kind() + " names " + quotedName + ", which is not in its folder";
  }
}
