package io.github.cl450.chd;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The Huffman code in which a compressed map gives the kinds of its hunks. */
final class MapCode {
  private static final int SYMBOLS = 16;
  private static final int MAX_LENGTH = 8;
  private static final int LENGTH_BITS = 4;
  private static final int ESCAPE = 1;
  private static final int SHORTEST_RUN = 3;

  /** By a one followed by the code's bits; -1 where there is no such code. */
  private final int[] symbols = new int[2 << MAX_LENGTH];

  /** Reads the lengths of the codes. The longest are numbered first. */
  MapCode(ChdBits bits) throws DataFormatException {
    int[] lengths = new int[SYMBOLS];
    for (int symbol = 0; symbol < SYMBOLS; ) {
      int length = bits.read(LENGTH_BITS);
      int run = 1;
      if (length == ESCAPE) {
        length = bits.read(LENGTH_BITS);
        run = length == ESCAPE ? 1 : SHORTEST_RUN + bits.read(LENGTH_BITS);
      }
      if (length > MAX_LENGTH || symbol + run > SYMBOLS) {
        throw new DataFormatException("bad code lengths");
      }
      Arrays.fill(lengths, symbol, symbol + run, length);
      symbol += run;
    }
    Arrays.fill(symbols, -1);
    int code = 0;
    for (int length = MAX_LENGTH; length > 0; length--, code >>= 1) {
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        if (lengths[symbol] == length) {
          if (code >> length != 0) {
            throw new DataFormatException("too many codes");
          }
          symbols[1 << length | code++] = symbol;
        }
      }
    }
  }

  int read(ChdBits bits) throws DataFormatException {
    for (int code = 1; code < 1 << MAX_LENGTH; ) {
      code = code << 1 | bits.read(1);
      if (symbols[code] >= 0) {
        return symbols[code];
      }
    }
    throw new DataFormatException("no such code");
  }
}
