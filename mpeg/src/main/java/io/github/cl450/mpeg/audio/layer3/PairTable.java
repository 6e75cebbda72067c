package io.github.cl450.mpeg.audio.layer3;

import java.util.Arrays;

/**
 * Looks up the code of two big_values in one step, or in two if it is long.
 *
 * <p>An entry says where the sign bits lie and where the next code starts, so that reading a pair
 * takes no branch on its values. Its three distances have six bits each, which is all that a shift
 * of a long looks at.
 */
final class PairTable {
  private static final int MAX_FIRST_BITS = 10;

  private final int firstBits;

  /** A negative entry is the complement of a second table's start, times 64, and its width. */
  private final int[] entries;

  /** Takes the codes by x and y. */
  PairTable(int[][] codes) {
    int[] widths = new int[1 << MAX_FIRST_BITS];
    int longest = 0;
    for (int[] row : codes) {
      for (int code : row) {
        longest = Math.max(longest, HuffmanCodes.length(code));
        int excess = HuffmanCodes.length(code) - MAX_FIRST_BITS;
        if (excess > 0) {
          int prefix = (code >> excess) - widths.length;
          widths[prefix] = Math.max(widths[prefix], excess);
        }
      }
    }
    firstBits = Math.min(longest, MAX_FIRST_BITS);
    int[] first = new int[1 << firstBits];
    int size = first.length;
    for (int prefix = 0; prefix < first.length; prefix++) {
      if (widths[prefix] > 0) {
        first[prefix] = ~(size << 6 | widths[prefix]);
        size += 1 << widths[prefix];
      }
    }
    entries = Arrays.copyOf(first, size);
    for (int x = 0; x < codes.length; x++) {
      for (int y = 0; y < codes.length; y++) {
        enter(codes[x][y], x, y);
      }
    }
  }

  private void enter(int code, int x, int y) {
    int length = HuffmanCodes.length(code);
    int start = 0;
    int width = firstBits;
    int used = length;
    if (length > firstBits) {
      used -= firstBits;
      int link = ~entries[(code >> used) - (1 << firstBits)];
      start = link >> 6;
      width = link & 63;
    }
    int from = start + ((code & ((1 << used) - 1)) << (width - used));
    int signOfY = length + Math.min(x, 1);
    int end = signOfY + Math.min(y, 1);
    int entry = end | length << 6 | signOfY << 12 | x << 18 | y << 22;
    Arrays.fill(entries, from, from + (1 << (width - used)), entry);
  }

  /** The entry for the code in the top bits. */
  int find(long bits) {
    int entry = entries[(int) (bits >>> -firstBits)];
    if (entry < 0) {
      int link = ~entry;
      entry = entries[(link >> 6) + (int) (bits << firstBits >>> -link)];
    }
    return entry;
  }

  /** The bits of the code and its signs, without any linbits. */
  static int signedLength(int entry) {
    return entry & 63;
  }

  static int codeLength(int entry) {
    return (entry >> 6) & 63;
  }

  /** The bits of the code and of the sign of x. */
  static int signOfY(int entry) {
    return (entry >> 12) & 63;
  }

  static int x(int entry) {
    return (entry >> 18) & 15;
  }

  static int y(int entry) {
    return entry >> 22;
  }
}
