package io.github.cl450.mpeg.testing;

import io.github.cl450.mpeg.video.PictureType;
import java.util.Arrays;
import java.util.List;

/**
 * Writes MPEG-1 video by hand, for what no encoder at hand writes. It shares no table with the
 * decoder: coefficients are all escapes, and the other codes are spelt out by the caller or here.
 */
public final class VideoWriter {
  private static final String[] DC_LUMINANCE = {
    "100", "00", "01", "101", "110", "1110", "11110", "111110", "1111110"
  };
  private static final String[] DC_CHROMINANCE = {
    "00", "01", "10", "110", "1110", "11110", "111110", "1111110", "11111110"
  };
  private static final String[] MOTION = {
    "1",
    "01",
    "001",
    "0001",
    "0000 11",
    "0000 101",
    "0000 100",
    "0000 011",
    "0000 0101 1",
    "0000 0101 0",
    "0000 0100 1",
    "0000 0100 01",
    "0000 0100 00",
    "0000 0011 11",
    "0000 0011 10",
    "0000 0011 01",
    "0000 0011 00"
  };

  /** The place in a block of each coefficient, in the order in which they are sent. */
  public static final List<Integer> SCAN =
      List.of(
          0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32, 25, 18, 11, 4, 5, 12, 19, 26, 33, 40, 48, 41, 34,
          27, 20, 13, 6, 7, 14, 21, 28, 35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44,
          51, 58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47, 55, 62, 63);

  private final BitWriter out = new BitWriter();
  private final int[] dcPredictors = new int[3];
  private int macroblocks;

  public VideoWriter bits(long value, int count) {
    out.bits(value, count);
    return this;
  }

  public VideoWriter code(String digits) {
    out.code(digits);
    return this;
  }

  public VideoWriter startCode(int code) {
    out.startCode(code);
    return this;
  }

  /** A sequence header at 25 Hz with the default matrices. */
  public VideoWriter sequence(int width, int height) {
    return sequence(width, height, 3, null, null);
  }

  /** The matrices are row by row, or null. */
  public VideoWriter sequence(int width, int height, int rateCode, int[] intra, int[] nonIntra) {
    macroblocks = ((width + 15) / 16) * ((height + 15) / 16);
    startCode(0xB3).bits(width, 12).bits(height, 12).bits(1, 4).bits(rateCode, 4);
    bits(2875, 18).code("1").bits(20, 10).code("0");
    for (int[] matrix : new int[][] {intra, nonIntra}) {
      code(matrix == null ? "0" : "1");
      for (int i = 0; matrix != null && i < 64; i++) {
        bits(matrix[SCAN.get(i)], 8);
      }
    }
    return this;
  }

  public VideoWriter group(boolean closed) {
    return startCode(0xB8).bits(1 << 12, 25).code(closed ? "10" : "00");
  }

  public VideoWriter picture(PictureType type, int temporalReference) {
    return picture(type, temporalReference, false, 1).code("0");
  }

  /** A picture header up to its first extra_bit_picture. */
  public VideoWriter picture(PictureType type, int temporalReference, boolean fullPel, int fCode) {
    int codingType = "IPBD".indexOf(type.name()) + 1;
    startCode(0).bits(temporalReference, 10).bits(codingType, 3).bits(0xFFFF, 16);
    for (int vectors = codingType == 4 ? 0 : codingType - 1; vectors > 0; vectors--) {
      code(fullPel ? "1" : "0").bits(fCode, 3);
    }
    return this;
  }

  /** Rows count from 0. */
  public VideoWriter slice(int row, int quantizerScale) {
    return startCode(row + 1).bits(quantizerScale, 5).code("0").resetDc();
  }

  public VideoWriter resetDc() {
    Arrays.fill(dcPredictors, 128);
    return this;
  }

  /** The DC coefficient of a block, 0 to 5, as the sample value that it stands for. */
  public VideoWriter dc(int block, int value) {
    int component = Math.max(block - 3, 0);
    int difference = value - dcPredictors[component];
    dcPredictors[component] = value;
    int size = 32 - Integer.numberOfLeadingZeros(Math.abs(difference));
    return code((block < 4 ? DC_LUMINANCE : DC_CHROMINANCE)[size])
        .bits(difference < 0 ? difference - 1 : difference, size);
  }

  public VideoWriter escape(int run, int level) {
    code("0000 01").bits(run, 6);
    return Math.abs(level) < 128 ? bits(level, 8) : bits(level < 0 ? 0x80 : 0, 8).bits(level, 8);
  }

  public VideoWriter endOfBlock() {
    return code("10");
  }

  /** The six blocks of an intra macroblock of one colour. */
  public VideoWriter flatBlocks(int y, int cb, int cr) {
    for (int block = 0; block < 6; block++) {
      dc(block, block < 4 ? y : block == 4 ? cb : cr).endOfBlock();
    }
    return this;
  }

  /** One component of a vector, as its difference from the one before. */
  public VideoWriter motion(int difference, int fCode) {
    if (difference == 0) {
      return code("1");
    }
    int magnitude = Math.abs(difference) - 1;
    return code(MOTION[(magnitude >> (fCode - 1)) + 1])
        .code(difference < 0 ? "1" : "0")
        .bits(magnitude, fCode - 1);
  }

  /** A whole picture of one grey, of any type, in one slice of intra macroblocks. */
  public VideoWriter flatPicture(PictureType type, int temporalReference, int luminance) {
    picture(type, temporalReference).slice(0, 8);
    for (int i = 0; i < macroblocks; i++) {
      code(type == PictureType.I ? "1 1" : "1 00011").flatBlocks(luminance, 128, 128);
    }
    return this;
  }

  public VideoWriter end() {
    return startCode(0xB7);
  }

  public byte[] toBytes() {
    return out.toBytes();
  }
}
