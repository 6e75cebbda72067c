package io.github.cl450.mpeg.audio.frame;

import io.github.cl450.mpeg.wrapper.Id3;
import io.github.cl450.mpeg.wrapper.Riff;

/** Knows the metadata around audio frames, so that it is neither played nor searched for a sync. */
final class Tags {
  private static final int ID3 = 0x49_4433;
  private static final int TAG = 0x54_4147;
  private static final int APET = 0x4150_4554;
  private static final int AGEX = 0x4147_4558;
  private static final int RIFF = 0x5249_4646;
  private static final int DATA = 0x6461_7461;
  private static final int FMT = 0x666D_7420;
  private static final int FACT = 0x6661_6374;
  private static final int LIST = 0x4C49_5354;
  private static final int JUNK = 0x4A55_4E4B;
  private static final int BEXT = 0x6265_7874;
  private static final int MEXT = 0x6D65_7874;
  private static final int LEVL = 0x6C65_766C;
  private static final int CART = 0x6361_7274;

  /** The most that ID3v2 can state; a larger size in an APE tag or a RIFF chunk is junk. */
  private static final int MAX_SIZE = 1 << 28;

  private Tags() {}

  /** The length of the tag that starts here, where a frame or a tag is due; 0 if there is none. */
  static int length(Backlog bytes, int at) {
    int word = bytes.word(at);
    if (word >>> 8 == TAG) {
      return Id3.VERSION_1_BYTES;
    }
    return switch (word) {
      case DATA -> Riff.CHUNK_HEADER_BYTES;
      case FMT, FACT, LIST, JUNK, BEXT, MEXT, LEVL, CART -> {
        long length =
            bytes.has(at + Riff.CHUNK_HEADER_BYTES)
                ? Riff.chunkLength(bytes.data(), bytes.start() + at)
                : 0;
        yield length < MAX_SIZE ? (int) length : 0;
      }
      default -> unmistakableLength(bytes, at);
    };
  }

  /** The same for the tags whose signature is long enough to be believed in the middle of junk. */
  static int unmistakableLength(Backlog bytes, int at) {
    int word = bytes.word(at);
    if (word >>> 8 == ID3) {
      return bytes.has(at + Id3.HEADER_BYTES) ? Id3.length(bytes.data(), bytes.start() + at) : 0;
    }
    if (word == APET && bytes.word(at + 4) == AGEX) {
      int size = Integer.reverseBytes(bytes.word(at + 12));
      boolean isHeader = (bytes.word(at + 20) & 0x20) != 0;
      return isHeader && size >= 0 && size < MAX_SIZE ? 32 + size : 32;
    }
    boolean wave =
        word == RIFF
            && bytes.has(at + Riff.HEADER_BYTES)
            && Riff.form(bytes.data(), bytes.start() + at) == Riff.Form.WAVE;
    return wave ? Riff.HEADER_BYTES : 0;
  }
}
