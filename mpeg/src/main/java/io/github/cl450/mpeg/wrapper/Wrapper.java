package io.github.cl450.mpeg.wrapper;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What lies around a stream and says where it is: ID3v2 tags, or the chunks of a WAV file. Pictures
 * and samples in them could pass for MPEG data.
 *
 * @param start the position of the stream
 * @param length its length, or {@link Long#MAX_VALUE} if it goes on to the end
 * @param form that of the RIFF header after any tags
 * @param tagsEnd the position after the last ID3v2 tag; 0 if there is none
 */
public record Wrapper(long start, long length, Riff.Form form, long tagsEnd) {
  private static final int MAX_TAGS = 16;
  private static final int MAX_CHUNKS = 64;

  /** How many zeros may lie between two tags. */
  private static final int MAX_GAP_BYTES = 1 << 16;

  /**
   * Reads the headers.
   *
   * @throws MpegException if they are those of a WAV file of other audio
   */
  public static Wrapper of(ByteSource source) throws IOException {
    List<Long> tags = findTags(source);
    long start = 0;
    if (!tags.isEmpty()) {
      long last = tags.get(tags.size() - 1);
      start = last + Id3.length(ByteSources.readPadded(source, last, Id3.HEADER_BYTES), 0);
    }
    Riff.Form form = Riff.form(ByteSources.readPadded(source, start, Riff.HEADER_BYTES), 0);
    return form == Riff.Form.WAVE
        ? dataChunk(source, start)
        : new Wrapper(start, Long.MAX_VALUE, form, start);
  }

  /** The positions of the ID3v2 tags at the start. */
  public static List<Long> findTags(ByteSource source) throws IOException {
    List<Long> tags = new ArrayList<>();
    long at = 0;
    while (tags.size() < MAX_TAGS) {
      byte[] header = ByteSources.readPadded(source, at, Id3.HEADER_BYTES);
      if (header[0] == 0 && !tags.isEmpty()) {
        at = skipZeros(source, at);
        header = ByteSources.readPadded(source, at, Id3.HEADER_BYTES);
      }
      if (Id3.length(header, 0) == 0) {
        break;
      }
      tags.add(at);
      at += Id3.length(header, 0);
    }
    return tags;
  }

  private static long skipZeros(ByteSource source, long from) throws IOException {
    byte[] piece = new byte[4096];
    long at = from;
    for (int count;
        at - from < MAX_GAP_BYTES && (count = source.read(at, piece, 0, piece.length)) > 0; ) {
      for (int i = 0; i < count; i++, at++) {
        if (piece[i] != 0) {
          return at;
        }
      }
    }
    return at;
  }

  private static Wrapper dataChunk(ByteSource source, long tagsEnd) throws IOException {
    long at = tagsEnd + Riff.HEADER_BYTES;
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
            body,
            size == 0 || size == 0xFFFFFFFFL ? Long.MAX_VALUE : size,
            Riff.Form.WAVE,
            tagsEnd);
      }
      if (Riff.statesOtherFormat(chunk)) {
        throw new MpegException(
            MpegException.Kind.NOT_MPEG,
            "this is a WAV file of PCM or other audio, not MPEG audio",
            body);
      }
      at += Riff.chunkLength(chunk, 0);
    }
    return new Wrapper(at, Long.MAX_VALUE, Riff.Form.WAVE, tagsEnd);
  }
}
