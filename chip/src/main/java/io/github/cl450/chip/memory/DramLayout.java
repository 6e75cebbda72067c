package io.github.cl450.chip.memory;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.video.core.Frame;

/**
 * Where things lie in the first bank, beyond appendix A. Addresses are of words.
 *
 * <p>Three pictures interleave in strips of eight rows. Within a strip, a column two samples wide
 * takes eight words, and in chrominance the columns of Cr and Cb alternate.
 */
public final class DramLayout {
  /**
   * The variable that holds the first luminance word's address of the picture on display. The
   * CD32's released driver reads this word, and its builds of October 1993 the next.
   */
  private static final int SHOWN_PICTURE = 0xB8;

  /** What a place has room for, and the most that the chip decodes. */
  public static final int MAX_MACROBLOCKS = TvStandard.PAL.maxMacroblocks();

  /** How many places there are for pictures. */
  public static final int PICTURES = 3;

  /** The length of the bitstream buffer. */
  public static final int BITSTREAM_BYTES = 47_104;

  static final int COMMAND_FIFO = 0x100;
  static final int BITSTREAM_BUFFER = 0x2880;

  private static final int LUMINANCE = 0x8480;

  /** The room for luminance, which three pictures of 396 macroblocks fill. */
  private static final int LUMINANCE_WORDS = 0x25200;

  private DramLayout() {}

  /** Points to where a frame's luminance begins, in place 0, 1 or 2. */
  public static void publishShown(Frame frame, int place, Dram dram) {
    int first = LUMINANCE + place * stripWords(frame);
    dram.setWord(SHOWN_PICTURE, first);
    dram.setWord(SHOWN_PICTURE + 1, first);
  }

  /** Copies a frame into its place. */
  public static void store(Frame frame, int place, Dram dram) {
    int words = stripWords(frame);
    for (int part = LUMINANCE; part <= LUMINANCE + LUMINANCE_WORDS; part += LUMINANCE_WORDS) {
      for (int strip = 0; strip < 2 * frame.macroblockRows(); strip++) {
        int first = part + (PICTURES * strip + place) * words;
        for (int address = first; address < first + words; address++) {
          int at = indexOf(address, frame, place);
          if (at >= 0) {
            dram.setWord(address, wordAt(frame, at));
          }
        }
      }
    }
  }

  /** The word of the two samples at an index. */
  public static int wordAt(Frame frame, int index) {
    return ((frame.samples()[index + 1] & 0xFF) << 8) | (frame.samples()[index] & 0xFF);
  }

  /** The index in the frame of the first of a word's two samples; -1 if it holds none of them. */
  public static int indexOf(int address, Frame frame, int place) {
    int offset = address - LUMINANCE;
    if (offset < 0 || offset >= LUMINANCE_WORDS * 3 / 2) {
      return -1;
    }
    int strip = offset % LUMINANCE_WORDS / stripWords(frame);
    int word = offset % LUMINANCE_WORDS % stripWords(frame);
    int row = 8 * (strip / PICTURES) + word % 8;
    boolean luminance = offset < LUMINANCE_WORDS;
    if (strip % PICTURES != place || row >= (luminance ? 16 : 8) * frame.macroblockRows()) {
      return -1;
    }
    int macroblock = row / (luminance ? 16 : 8) * frame.macroblockColumns() + word / 64;
    if (macroblock >= MAX_MACROBLOCKS) {
      return -1;
    }
    int column =
        luminance
            ? 2 * (word / 8)
            : (word % 16 < 8 ? frame.crOffset() : frame.cbOffset()) + 2 * (word / 16);
    return row * frame.stride() + column;
  }

  private static int stripWords(Frame frame) {
    return 4 * frame.stride();
  }
}
