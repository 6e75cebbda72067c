package io.github.cl450.mpeg.wrapper;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;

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
 * @param form that of the RIFF header after any tags
 */
public record Wrapper(long start, long length, Riff.Form form) {
  private static final int MAX_TAGS = 16;
  private static final int MAX_CHUNKS = 64;

  /**
   * Reads the headers.
   *
   * @throws MpegException if they are those of a WAV file of other audio
   */
  public static Wrapper of(ByteSource source) throws IOException {
    long start = 0;
    byte[] header = ByteSources.readPadded(source, 0, Riff.HEADER_BYTES);
    for (int tags = 0; tags < MAX_TAGS && Id3.length(header, 0) > 0; tags++) {
      start += Id3.length(header, 0);
      header = ByteSources.readPadded(source, start, Riff.HEADER_BYTES);
    }
    Riff.Form form = Riff.form(header, 0);
    return form == Riff.Form.WAVE
        ? dataChunk(source, start + Riff.HEADER_BYTES)
        : new Wrapper(start, Long.MAX_VALUE, form);
  }

  private static Wrapper dataChunk(ByteSource source, long firstChunk) throws IOException {
    long at = firstChunk;
    byte[] chunk = new byte[Riff.CHUNK_HEADER_BYTES + 2];
    for (int i = 0; i < MAX_CHUNKS; i++) {
      if (ByteSources.readFully(source, at, chunk, 0, chunk.length) < chunk.length) {
        break;
      }
      long body = at + Riff.CHUNK_HEADER_BYTES;
      if (hasTag(chunk, 0, chunk.length, "data")) {
        long size = u32LittleEndian(chunk, 4);
        // A writer that cannot go back leaves the size 0 or all ones.
        return new Wrapper(
            body, size == 0 || size == 0xFFFFFFFFL ? Long.MAX_VALUE : size, Riff.Form.WAVE);
      }
      if (Riff.statesOtherFormat(chunk)) {
        throw new MpegException(
            MpegException.Kind.NOT_MPEG,
            "this is a WAV file of PCM or other audio, not MPEG audio",
            body);
      }
      at += Riff.chunkLength(chunk, 0);
    }
    return new Wrapper(at, Long.MAX_VALUE, Riff.Form.WAVE);
  }
}
