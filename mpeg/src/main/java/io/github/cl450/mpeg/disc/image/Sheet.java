package io.github.cl450.mpeg.disc.image;

import java.util.List;

/**
 * What a cue sheet or a toc file says.
 *
 * @param kind which of the two it is, as messages call it
 * @param files the names that it gives, as bytes: it does not say which code page it is in
 */
record Sheet(String kind, List<byte[]> files, List<SheetTrack> tracks) {
  /**
   * A track, whose sectors are its pieces one after the other.
   *
   * @param gap how many of their bytes come before its INDEX 01
   */
  record SheetTrack(int number, boolean audio, int sectorSize, List<Piece> pieces, long gap) {}

  /**
   * Some bytes of a file.
   *
   * @param file an index into the files, or {@link #NOT_STORED}
   * @param length their number, or {@link #TO_THE_END}
   */
  record Piece(int file, long position, long length) {
    /** Zeros that a writer makes up. */
    static final int NOT_STORED = -1;

    static final long TO_THE_END = Long.MAX_VALUE;
  }
}
