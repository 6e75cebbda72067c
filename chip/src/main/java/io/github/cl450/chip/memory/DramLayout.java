package io.github.cl450.chip.memory;

import io.github.cl450.mpeg.video.core.Frame;

/**
 * Where things lie in the first bank, beyond appendix A. Addresses are of words.
 *
 * <p>Three pictures interleave in strips of eight rows. Within a strip, a column two samples wide
 * takes eight words, and in chrominance the columns of Cr and Cb alternate.
 */
public final class DramLayout {
  /** The variable that holds the first luminance word's address of the picture on display. */
  public static final int SHOWN_PICTURE = 0xB9;

  /** How many places there are for pictures. */
  public static final int PICTURES = 3;

  static final int COMMAND_FIFO = 0x100;
  static final int BITSTREAM_BUFFER = 0x2880;

  private static final int LUMINANCE = 0x8480;

  /** The room for luminance, which three pictures of 396 macroblocks fill. */
  private static final int LUMINANCE_WORDS = 0x25200;

  private DramLayout() {}

  /** Where a frame's luminance begins, in place 0, 1 or 2. */
  public static int firstWord(Frame frame, int place) {
    return LUMINANCE + place * stripWords(frame);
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
