package io.github.cl450.mpeg.audio.layer3;

import static io.github.cl450.mpeg.audio.layer3.Reservoir.top;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a granule's Huffmancodebits, and gives each value to the power of 4/3, with its sign. */
final class HuffmanDecoder {
  /** The most that damaged data can make it read beyond the granule: 47 bits for every pair. */
  static final int MAX_OVERRUN_BYTES = Spectrum.LINES / 2 * 6 + Long.BYTES;

  private static final int MAX_VALUE = 15 + (1 << 13) - 1;

  /** The longest code of four values, with their signs. */
  private static final int QUADRUPLE_BITS = 10;

  /** Indexed by twice the value, plus its sign bit. */
  private static final float[] POWERS = new float[2 * (MAX_VALUE + 1)];

  private static final @Nullable PairTable[] PAIRS = new PairTable[32];
  private static final int[][] QUADRUPLES = {quadruples(0), quadruples(1)};

  static {
    for (int value = 1; value <= MAX_VALUE; value++) {
      POWERS[2 * value] = (float) Math.pow(value, 4.0 / 3);
      POWERS[2 * value + 1] = -POWERS[2 * value];
    }
    for (int select = 0; select < PAIRS.length; select++) {
      if (select > 16 && select != 24) {
        PAIRS[select] = PAIRS[select - 1];
      } else {
        int[][] codes = HuffmanCodes.pairs(select);
        PAIRS[select] = codes.length == 0 ? null : new PairTable(codes);
      }
    }
  }

  private HuffmanDecoder() {}

  /** Each entry has the bits used in its lowest byte, then two bits of index for each value. */
  private static int[] quadruples(int select) {
    int[] entries = new int[1 << QUADRUPLE_BITS];
    int[] codes = HuffmanCodes.quadruples(select);
    for (int values = 0; values < codes.length; values++) {
      int count = Integer.bitCount(values);
      int length = HuffmanCodes.length(codes[values]) + count;
      int free = QUADRUPLE_BITS - length;
      for (int signs = 0; signs < 1 << count; signs++) {
        int entry = length;
        for (int i = 0, left = count; i < 4; i++) {
          if ((values & (8 >> i)) != 0) {
            entry |= (2 | ((signs >> --left) & 1)) << (8 + 2 * i);
          }
        }
        int from = ((codes[values] << count | signs) << free) - entries.length;
        Arrays.fill(entries, from, from + (1 << free), entry);
      }
    }
    return entries;
  }

  /**
   * Reads from the reservoir's position up to a bit position.
   *
   * @return false if the big_values do not fit, or name a table that does not exist
   */
  static boolean read(Reservoir in, int end, Granule granule, Spectrum out) {
    float[] lines = out.lines();
    int bit = in.position();
    int line = 0;
    for (int region = 0; region < Granule.REGIONS; region++) {
      int to = granule.regionEnd[region];
      if (to <= line) {
        continue;
      }
      int select = granule.tableSelect[region];
      PairTable table = PAIRS[select];
      if (select == 0) {
        Arrays.fill(lines, line, to, 0);
      } else if (table == null) {
        return false;
      } else if (select < 16) {
        bit = readPairs(in, bit, table, lines, line, to);
      } else {
        bit = readLargePairs(in, bit, table, HuffmanCodes.linbits(select), lines, line, to);
      }
      line = to;
    }
    if (bit > end) {
      return false;
    }
    out.endAt(readQuadruples(in, bit, end, QUADRUPLES[granule.count1tableSelect], lines, line));
    return true;
  }

  private static int readPairs(
      Reservoir in, int bit, PairTable table, float[] lines, int from, int to) {
    for (int line = from; line < to; line += 2) {
      long bits = in.at(bit);
      int entry = table.find(bits);
      bit += PairTable.signedLength(entry);
      lines[line] = power(PairTable.x(entry), bits << PairTable.codeLength(entry));
      lines[line + 1] = power(PairTable.y(entry), bits << PairTable.signOfY(entry));
    }
    return bit;
  }

  private static int readLargePairs(
      Reservoir in, int bit, PairTable table, int linbits, float[] lines, int from, int to) {
    for (int line = from; line < to; line += 2) {
      long bits = in.at(bit);
      int entry = table.find(bits);
      int x = PairTable.x(entry);
      int y = PairTable.y(entry);
      // The linbits of a 15 and none of any other value, without a branch, which would be random.
      int extraX = linbits & ((14 - x) >> 31);
      int extraY = linbits & ((14 - y) >> 31);
      bit += PairTable.signedLength(entry) + extraX + extraY;
      long afterCode = bits << PairTable.codeLength(entry);
      long afterX = bits << (PairTable.signOfY(entry) + extraX);
      lines[line] = power(x + top(afterCode, extraX), afterCode << extraX);
      lines[line + 1] = power(y + top(afterX, extraY), afterX << extraY);
    }
    return bit;
  }

  /** Returns the line after the last that it has set. */
  private static int readQuadruples(
      Reservoir in, int bit, int end, int[] table, float[] lines, int from) {
    int line = from;
    for (; line <= Spectrum.LINES - 4; line += 4) {
      int entry = table[top(in.at(bit), QUADRUPLE_BITS)];
      bit += entry & 0xFF;
      // A code that crosses the end is stuffing, which some encoders leave.
      if (bit > end) {
        break;
      }
      lines[line] = POWERS[(entry >> 8) & 3];
      lines[line + 1] = POWERS[(entry >> 10) & 3];
      lines[line + 2] = POWERS[(entry >> 12) & 3];
      lines[line + 3] = POWERS[(entry >> 14) & 3];
    }
    return line;
  }

  /** A zero has no sign bit, and is zero with either. */
  private static float power(int value, long signInTopBit) {
    return POWERS[2 * value + (int) (signInTopBit >>> 63)];
  }
}
