package io.github.cl450.mpeg.disc.image;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Discs;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.OpenFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Recognises the files that hold a whole disc, or describe one. */
public final class DiscImages {
  private static final int HEAD_BYTES = 16;

  private DiscImages() {}

  /**
   * Reads an image or a sheet; null if the bytes are neither.
   *
   * @param path where the bytes are from, if from a file
   * @param files takes the files that get opened
   */
  public static @Nullable Disc read(ByteSource bytes, @Nullable Path path, OpenFiles files)
      throws IOException {
    byte[] head = ByteSources.readPadded(bytes, 0, HEAD_BYTES);
    if (hasTag(head, 0, HEAD_BYTES, "MComprHD")) {
      return ChdImage.read(bytes);
    }
    if (hasTag(head, 0, HEAD_BYTES, "MEDIA DESCRIPTOR")) {
      return beside(bytes, path, "MDS descriptor", ".mdf", files);
    }
    Disc disc = bytes.seekable() ? NrgImage.read(bytes) : null;
    // A first sector starts with 0 unless it is damaged, and then the disc is found by its movies.
    if (disc == null && bytes.seekable() && head[0] == 0) {
      disc = readBare(bytes);
    }
    return disc != null ? disc : readSheet(bytes, path, files);
  }

  private static @Nullable Disc readSheet(ByteSource bytes, @Nullable Path path, OpenFiles files)
      throws IOException {
    SheetText text = SheetText.read(bytes);
    if (text == null) {
      return null;
    }
    if (text.hasLine("\\[CloneCD]")) {
      return beside(bytes, path, "CloneCD control file", ".img", files);
    }
    Sheet sheet = text.toSheet();
    return sheet == null ? null : SheetImage.read(sheet, pathOf(bytes, path, sheet.kind()), files);
  }

  /** Null if the file starts with no file system. */
  private static @Nullable Disc readBare(ByteSource file) throws IOException {
    for (int size : SectorFormat.framedSizes()) {
      Sectors sectors = Sectors.at(file, 0, size);
      if (Discs.hasVolume(sectors)) {
        return Discs.readBare(sectors);
      }
    }
    return null;
  }

  /** These formats' images hold whole sectors, so the disc's own tables can stand in for theirs. */
  private static Disc beside(
      ByteSource bytes, @Nullable Path path, String kind, String extension, OpenFiles files)
      throws IOException {
    Path found = new SheetFolder(pathOf(bytes, path, kind), kind).namesake(extension);
    if (found == null) {
      throw new MpegException(
          MpegException.Kind.NEEDS_FILE,
          "this "
              + kind
              + " has no "
              + extension
              + " file of the same name beside it; put the image there",
          0);
    }
    ByteSource image = files.open(found);
    Disc disc = readBare(image);
    if (disc != null) {
      return disc;
    }
    throw new MpegException(
        "the "
            + extension
            + " file beside this "
            + kind
            + " does not start as a Video CD or a CD-i does; open that file itself",
        0);
  }

  private static Path pathOf(ByteSource bytes, @Nullable Path path, String kind)
      throws MpegException {
    if (path == null || !bytes.seekable()) {
      throw new MpegException(
          MpegException.Kind.NEEDS_PATH,
          "this " + kind + " only leads to other files; open it by its path",
          0);
    }
    return path;
  }
}
