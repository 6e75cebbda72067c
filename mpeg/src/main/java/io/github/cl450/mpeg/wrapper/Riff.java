package io.github.cl450.mpeg.wrapper;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;
import static io.github.cl450.mpeg.io.Fields.u8;

/** The headers of a RIFF file and of its chunks. */
public final class Riff {
  public static final int HEADER_BYTES = 12;
  public static final int CHUNK_HEADER_BYTES = 8;

  private static final int WAVE_FORMAT_MPEG = 0x50;
  private static final int WAVE_FORMAT_MPEGLAYER3 = 0x55;

  /** What a file says that it holds. */
  public enum Form {
    /** It is no RIFF file. */
    NONE,
    /** Sound in a chunk: a WAV file, or an RMP3 file, which is laid out alike. */
    WAVE,
    /** Raw CD sectors. */
    CDXA,
    OTHER
  }

  private Riff() {}

  public static Form form(byte[] data, int at) {
    if (!hasTag(data, at, data.length, "RIFF")) {
      return Form.NONE;
    }
    return hasTag(data, at + 8, data.length, "WAVE") || hasTag(data, at + 8, data.length, "RMP3")
        ? Form.WAVE
        : hasTag(data, at + 8, data.length, "CDXA") ? Form.CDXA : Form.OTHER;
  }

  /** The length of the chunk at an index, with its header and its padding. */
  public static long chunkLength(byte[] data, int at) {
    long size = u32LittleEndian(data, at + 4);
    return CHUNK_HEADER_BYTES + size + (size & 1);
  }

  /** Whether a chunk's first ten bytes state a format other than MPEG audio. */
  static boolean statesOtherFormat(byte[] chunk) {
    int format = u8(chunk, 8) | u8(chunk, 9) << 8;
    return hasTag(chunk, 0, chunk.length, "fmt ")
        && format != WAVE_FORMAT_MPEG
        && format != WAVE_FORMAT_MPEGLAYER3;
  }
}
