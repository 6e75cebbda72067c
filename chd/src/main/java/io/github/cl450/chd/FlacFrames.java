package io.github.cl450.chd;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Decodes bare FLAC frames (RFC 9639) of 16-bit stereo, the only kind in a CHD. Their CRCs are
 * passed over, since the hunk's covers the result.
 */
final class FlacFrames {
  private static final int SYNC = 0x7FFC;
  private static final int SAMPLE_BITS = 16;
  private static final int PAIR_BYTES = 4;

  // Channel assignments.
  private static final int LEFT_RIGHT = 1;
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;

  // Subframe types. The last two have the order added.
  private static final int CONSTANT = 0;
  private static final int VERBATIM = 1;
  private static final int FIXED = 8;
  private static final int LINEAR = 31;

  private static final int[][] FIXED_COEFFICIENTS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

  private final ChdBits bits;

  private FlacFrames(byte[] packed) {
    bits = new ChdBits(packed);
  }

  /** Fills an array with big-endian samples, and gives the index of what follows the frames. */
  static int decode(byte[] packed, byte[] into) throws DataFormatException {
    FlacFrames frames = new FlacFrames(packed);
    for (int at = 0; at < into.length; ) {
      at = frames.frame(into, at);
    }
    return frames.bits.align();
  }

  private int frame(byte[] into, int start) throws DataFormatException {
    require(bits.read(16) >> 1 == SYNC);
    int sizeCode = bits.read(4);
    int rateCode = bits.read(4);
    int channels = bits.read(4);
    bits.read(4); // sample size, reserved
    // The frame's number, coded as UTF-8 is.
    for (int bytes = Integer.numberOfLeadingZeros(~bits.read(8) << 24); bytes > 1; bytes--) {
      bits.read(8);
    }
    int size = blockSize(sizeCode);
    bits.read(rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0);
    bits.read(8); // CRC-8
    require(channels == LEFT_RIGHT || (channels >= LEFT_SIDE && channels <= MID_SIDE));
    require(size <= (into.length - start) / PAIR_BYTES);

    int[] first = subframe(size, channels == SIDE_RIGHT);
    int[] second = subframe(size, channels == LEFT_SIDE || channels == MID_SIDE);
    bits.align();
    bits.read(16); // CRC-16

    int at = start;
    for (int i = 0; i < size; i++) {
      int left =
          switch (channels) {
            case SIDE_RIGHT -> first[i] + second[i];
            case MID_SIDE -> first[i] + ((second[i] + 1) >> 1);
            default -> first[i];
          };
      int right = channels == LEFT_SIDE || channels == MID_SIDE ? left - second[i] : second[i];
      into[at++] = (byte) (left >> 8);
      into[at++] = (byte) left;
      into[at++] = (byte) (right >> 8);
      into[at++] = (byte) right;
    }
    return at;
  }

  private int blockSize(int code) throws DataFormatException {
    require(code != 0);
    return switch (code) {
      case 1 -> 192;
      case 2, 3, 4, 5 -> 144 << code;
      case 6 -> bits.read(8) + 1;
      case 7 -> bits.read(16) + 1;
      default -> 1 << code;
    };
  }

  /** A side channel is a difference, and takes one more bit. */
  private int[] subframe(int size, boolean side) throws DataFormatException {
    int type = bits.read(7);
    int wasted = bits.read(1) == 0 ? 0 : bits.readUnary() + 1;
    int width = SAMPLE_BITS + (side ? 1 : 0) - wasted;
    boolean fixed = type >= FIXED && type < FIXED + FIXED_COEFFICIENTS.length;
    require(width > 0 && (type <= VERBATIM || fixed || (type > LINEAR && type <= LINEAR + 32)));
    int[] samples = new int[size];
    if (type == CONSTANT) {
      Arrays.fill(samples, bits.readSigned(width));
    } else if (type == VERBATIM) {
      readSigned(samples, 0, size, width);
    } else {
      int order = type - (fixed ? FIXED : LINEAR);
      require(order <= size);
      readSigned(samples, 0, order, width);
      int[] coefficients = fixed ? FIXED_COEFFICIENTS[order] : new int[order];
      int shift = 0;
      if (!fixed) {
        int precision = bits.read(4) + 1;
        shift = bits.read(5);
        readSigned(coefficients, 0, order, precision);
      }
      residual(samples, order);
      predict(samples, coefficients, shift);
    }
    for (int i = 0; i < size; i++) {
      samples[i] <<= wasted;
    }
    return samples;
  }

  private void residual(int[] samples, int order) throws DataFormatException {
    int parameterBits = 4 + bits.read(2);
    int partitionOrder = bits.read(4);
    int each = samples.length >> partitionOrder;
    require(parameterBits <= 5 && each >= order && each << partitionOrder == samples.length);
    for (int start = order, end = each; end <= samples.length; start = end, end += each) {
      int parameter = bits.read(parameterBits);
      if (parameter == (1 << parameterBits) - 1) {
        readSigned(samples, start, end, bits.read(5));
        continue;
      }
      for (int i = start; i < end; i++) {
        int folded = bits.readUnary() << parameter | bits.read(parameter);
        samples[i] = folded >>> 1 ^ -(folded & 1);
      }
    }
  }

  private static void predict(int[] samples, int[] coefficients, int shift) {
    for (int i = coefficients.length; i < samples.length; i++) {
      long sum = 0;
      for (int j = 0; j < coefficients.length; j++) {
        sum += (long) coefficients[j] * samples[i - 1 - j];
      }
      samples[i] += (int) (sum >> shift);
    }
  }

  private void readSigned(int[] into, int start, int end, int width) throws DataFormatException {
    for (int i = start; i < end; i++) {
      into[i] = bits.readSigned(width);
    }
  }

  private static void require(boolean sound) throws DataFormatException {
    if (!sound) {
      throw new DataFormatException("malformed FLAC");
    }
  }
}
