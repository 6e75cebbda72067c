package io.github.cl450.mpeg.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The discs of {@code fixtures/menu}, whose lists are described in the XML files there. */
public final class MenuDiscs {
  private static final int SECTOR_BYTES = 2352;
  private static final int SECTOR_HEADER_BYTES = 24;

  /** Where the tables start in an image. */
  public static final int INFO = 150 * SECTOR_BYTES + SECTOR_HEADER_BYTES;

  public static final int LOT = 152 * SECTOR_BYTES + SECTOR_HEADER_BYTES;
  public static final int PSD = 184 * SECTOR_BYTES + SECTOR_HEADER_BYTES;

  private MenuDiscs() {}

  /** The raw sectors of "vcd" or "svcd". */
  public static byte[] image(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Fixtures.path("menu/" + name + ".bin.gz")))) {
      return in.readAllBytes();
    }
  }

  /** Writes a disc into a folder, and gives its cue sheet. */
  public static Path write(String name, Path folder) throws IOException {
    return write(name, image(name), folder);
  }

  /** The same, with an image that has been changed. */
  public static Path write(String name, byte[] image, Path folder) throws IOException {
    Files.write(folder.resolve(name + ".bin"), image);
    return Files.write(folder.resolve(name + ".cue"), Fixtures.bytes("menu/" + name + ".cue"));
  }
}
