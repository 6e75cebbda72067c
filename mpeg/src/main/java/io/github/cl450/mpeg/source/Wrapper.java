package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;

/**
 * What lies around a stream and says where it is: ID3v2 tags, or the chunks of a WAV file. Pictures
 * and samples in them could pass for MPEG data.
 *
 * @param start the position of the stream
 * @param length its length, or {@link Long#MAX_VALUE} if it goes on to the end
 */
record Wrapper(long start, long length) {
  private static final int MAX_TAGS = 16;
  private static final int MAX_CHUNKS = 64;
  private static final int ID3_HEADER_BYTES = 10;
  private static final int RIFF_HEADER_BYTES = 12;
  private static final int WAVE_FORMAT_MPEG = 0x50;
  private static final int WAVE_FORMAT_MPEGLAYER3 = 0x55;

  static Wrapper of(ByteSource source) throws IOException {
    long start = 0;
    byte[] header = ByteSources.readPadded(source, 0, RIFF_HEADER_BYTES);
    for (int tags = 0; tags < MAX_TAGS && isId3(header); tags++) {
      boolean footer = (header[5] & 0x10) != 0;
      start += header[6] << 21 | header[7] << 14 | header[8] << 7 | header[9];
      start += footer ? 2 * ID3_HEADER_BYTES : ID3_HEADER_BYTES;
      header = ByteSources.readPadded(source, start, RIFF_HEADER_BYTES);
    }
    return hasTag(header, 0, header.length, "RIFF") && hasTag(header, 8, header.length, "WAVE")
        ? dataChunk(source, start + RIFF_HEADER_BYTES)
        : new Wrapper(start, Long.MAX_VALUE);
  }

  private static boolean isId3(byte[] header) {
    return hasTag(header, 0, header.length, "ID3")
        && u8(header, 3) <= 4
        && (header[6] | header[7] | header[8] | header[9]) >= 0;
  }

  private static Wrapper dataChunk(ByteSource source, long firstChunk) throws IOException {
    long at = firstChunk;
    byte[] chunk = new byte[10];
    for (int i = 0; i < MAX_CHUNKS; i++) {
      if (ByteSources.readFully(source, at, chunk, 0, chunk.length) < chunk.length) {
        break;
      }
      long size = u32LittleEndian(chunk, 4);
      if (hasTag(chunk, 0, chunk.length, "data")) {
        // A writer that cannot go back leaves the size 0 or all ones.
        return new Wrapper(at + 8, size == 0 || size == 0xFFFFFFFFL ? Long.MAX_VALUE : size);
      }
      int format = u8(chunk, 8) | u8(chunk, 9) << 8;
      if (hasTag(chunk, 0, chunk.length, "fmt ")
          && format != WAVE_FORMAT_MPEG
          && format != WAVE_FORMAT_MPEGLAYER3) {
        throw new MpegException("this is a WAV file of PCM or other audio, not MPEG audio", at + 8);
      }
      at += 8 + size + (size & 1);
    }
    return new Wrapper(Math.max(firstChunk, at), Long.MAX_VALUE);
  }
}
