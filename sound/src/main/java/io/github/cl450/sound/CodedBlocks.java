package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import org.jspecify.annotations.Nullable;

/** Decodes coded bytes, and reads none before the first block is asked for. */
interface CodedBlocks extends PcmReader.Blocks, Closeable {
  static CodedBlocks of(InputStream coded, AudioFormat.Encoding encoding) {
    return encoding.equals(Coding.MULTIPLEX) ? new OfFilm(coded) : new OfAudio(coded);
  }

  /** Without a reader's search and window, so that live sound starts at once in little memory. */
  final class OfAudio implements CodedBlocks {
    private final InputStream coded;
    private final AudioDecoder decoder = new AudioDecoder();
    private final byte[] bytes = new byte[4096];
    private boolean ended;

    private OfAudio(InputStream coded) {
      this.coded = coded;
    }

    @Override
    public @Nullable AudioBlock next() throws IOException {
      AudioBlock block;
      while ((block = decoder.next()) == null && !ended) {
        int count = coded.read(bytes);
        ended = count < 0;
        if (ended) {
          decoder.end();
        } else {
          decoder.write(bytes, 0, count);
        }
      }
      return block;
    }

    @Override
    public void close() throws IOException {
      coded.close();
    }
  }

  /** The first audio stream of a multiplex. */
  final class OfFilm implements CodedBlocks {
    private final InputStream coded;
    private @Nullable MpegReader reader;

    private OfFilm(InputStream coded) {
      this.coded = coded;
    }

    @Override
    public @Nullable AudioBlock next() throws IOException {
      if (reader == null) {
        reader = MpegReader.open(coded, ReadOptions.DEFAULT.only(StreamKind.AUDIO));
      }
      return reader.nextAudio();
    }

    @Override
    public void close() throws IOException {
      if (reader == null) {
        coded.close();
      } else {
        reader.close();
      }
    }
  }
}
