package io.github.cl450.chd;

import io.airlift.compress.zstd.ZstdDecompressor;
import io.github.cl450.mpeg.MpegException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.tukaani.xz.LZMAInputStream;

/** The general compressors, as CHD uses them: with no header, and to a known size. */
enum Compression {
  DEFLATE {
    @Override
    int run(byte[] packed, int at, int length, byte[] into) throws DataFormatException {
      Inflater inflater = new Inflater(true);
      try {
        inflater.setInput(packed, at, length);
        return inflater.inflate(into);
      } finally {
        inflater.end();
      }
    }
  },

  LZMA {
    @Override
    int run(byte[] packed, int at, int length, byte[] into) throws DataFormatException {
      ByteArrayInputStream bytes = new ByteArrayInputStream(packed, at, length);
      // chdman keeps to the default literal context, literal position and position bits.
      try (LZMAInputStream lzma =
          new LZMAInputStream(bytes, into.length, 3, 0, 2, into.length, null)) {
        lzma.enableRelaxedEndCondition();
        return lzma.readNBytes(into, 0, into.length);
      } catch (IOException corrupt) {
        throw malformed(corrupt);
      }
    }
  },

  ZSTANDARD {
    @Override
    int run(byte[] packed, int at, int length, byte[] into) throws DataFormatException {
      byte[] frame = Arrays.copyOfRange(packed, at, at + length);
      // The library takes no window above 8 MiB. A frame may ask for more, but a hunk cannot use
      // it.
      if (length > WINDOW && (frame[WINDOW - 1] & SINGLE_SEGMENT) == 0) {
        frame[WINDOW] = WINDOW_OF_8_MIB;
      }
      try {
        return new ZstdDecompressor().decompress(frame, 0, length, into, 0, into.length);
      } catch (RuntimeException corrupt) {
        // The library meets bad data with exceptions of several kinds.
        throw malformed(corrupt);
      }
    }
  };

  // In a Zstandard frame's header.
  private static final int WINDOW = 5;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final byte WINDOW_OF_8_MIB = 13 << 3;

  /** A Zstandard frame that holds one zero. */
  private static final String ONE_ZERO = "28b52ffd200109000000";

  abstract int run(byte[] packed, int at, int length, byte[] into) throws DataFormatException;

  /** Fills an array. */
  void unpack(byte[] packed, int at, int length, byte[] into) throws DataFormatException {
    if (run(packed, at, length, into) != into.length) {
      throw new DataFormatException("too short");
    }
  }

  /** The library needs sun.misc.Unsafe, and without it sound hunks would pass for damaged ones. */
  static void checkZstandardRuns() throws MpegException {
    byte[] frame = HexFormat.of().parseHex(ONE_ZERO);
    try {
      ZSTANDARD.unpack(frame, 0, frame.length, new byte[1]);
    } catch (DataFormatException | LinkageError e) {
      MpegException refusal =
          new MpegException(
              MpegException.Kind.UNSUPPORTED_CHD,
              "this CHD image uses Zstandard, whose decoder this JVM does not let run; start it with"
                  + " --sun-misc-unsafe-memory-access=allow",
              16);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static DataFormatException malformed(Exception cause) {
    DataFormatException malformed = new DataFormatException("malformed");
    malformed.initCause(cause);
    return malformed;
  }
}
