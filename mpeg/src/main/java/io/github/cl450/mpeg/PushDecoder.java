package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.source.Layout;
import io.github.cl450.mpeg.source.LayoutProbe;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.Chunk;
import io.github.cl450.mpeg.track.Chunker;
import io.github.cl450.mpeg.track.Selection;
import io.github.cl450.mpeg.track.Timeline;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.stream.StreamDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes an elementary, system, program or transport stream from bytes that are pushed to it, for
 * programs that cannot block: the pictures, audio and times are those of an {@link MpegReader}.
 *
 * <p>After each {@link #write}, call both {@link #nextPicture} and {@link #nextAudio} until they
 * give null; memory then does not grow. Leave out a stream that is not wanted in the {@link
 * ReadOptions}. Up to a second of a multiplex is held back at its start, to find where its time
 * begins. One thread at a time may use a decoder.
 */
public final class PushDecoder implements AutoCloseable {
  private final Selection videoStream;
  private final Selection audioStream;
  private final StreamDecoder video;
  private final AudioDecoder audio;
  private final Timeline timeline = new Timeline();
  private @Nullable Chunker chunker;
  private byte[] head = new byte[0];
  private int headLength;
  private int nextProbe;
  private boolean ended;

  /** A decoder for the first video and the first audio stream. */
  public PushDecoder() {
    this(ReadOptions.DEFAULT);
  }

  /**
   * A decoder for the given streams.
   *
   * @param options the streams and the threads
   */
  public PushDecoder(ReadOptions options) {
    videoStream = new Selection(StreamKind.VIDEO, options.videoStream);
    audioStream = new Selection(StreamKind.AUDIO, options.audioStream);
    video = new StreamDecoder(options.threads);
    audio = new AudioDecoder(options.channel);
  }

  /**
   * Copies in the next bytes.
   *
   * @param data holds the bytes
   * @param offset the index of the first
   * @param length their number
   * @throws MpegException if the first bytes show that the input is something else
   */
  public void write(byte[] data, int offset, int length) throws MpegException {
    Objects.checkFromIndexSize(offset, length, data.length);
    if (ended) {
      throw new IllegalStateException("bytes written after end()");
    }
    if (chunker != null) {
      chunker.write(data, offset, length);
      route(chunker);
      return;
    }
    if (length > head.length - headLength) {
      head = Arrays.copyOf(head, Math.max(2 * head.length, headLength + length));
    }
    System.arraycopy(data, offset, head, headLength, length);
    headLength += length;
    if (headLength >= nextProbe) {
      recognise(false);
    }
  }

  /**
   * Says that no more bytes follow, which lets the last pictures and audio out.
   *
   * @throws MpegException if the input was too short to be recognised before, and is something else
   */
  public void end() throws MpegException {
    if (ended) {
      return;
    }
    if (chunker == null) {
      recognise(true);
    }
    ended = true;
    Objects.requireNonNull(chunker).end();
    route(chunker);
    timeline.end();
    deliver();
    video.parser().end();
    audio.end();
  }

  /**
   * Gives the next picture in display order.
   *
   * @return the picture, valid until the next call; null if more bytes are needed or none are left
   * @throws MpegException if the video is MPEG-2, or its pictures are huge and next to empty
   */
  public @Nullable Picture nextPicture() throws MpegException {
    return video.next();
  }

  /**
   * Gives the next frame of audio.
   *
   * @return the block, valid until the next call; null if more bytes are needed or none are left
   */
  public @Nullable AudioBlock nextAudio() {
    return audio.next();
  }

  /** {@return a line for each audio stream met so far whose codec is not decoded} */
  public List<String> warnings() {
    return List.copyOf(timeline.warnings());
  }

  /** Ends the decoder's threads and waits for them. */
  @Override
  public void close() {
    video.close();
  }

  private void recognise(boolean complete) throws MpegException {
    Layout layout = LayoutProbe.detect(head, headLength, complete);
    // Each try reads all the bytes again, so the tries thin out.
    nextProbe = headLength + headLength / 4;
    if (layout != null) {
      chunker = new Chunker(layout);
      chunker.write(head, 0, headLength);
      route(chunker);
      head = new byte[0];
    }
  }

  private void route(Chunker from) {
    for (Chunk chunk = from.next(); chunk != null; chunk = from.next()) {
      timeline.offer(chunk);
      deliver();
    }
  }

  private void deliver() {
    for (Chunk chunk = timeline.next(); chunk != null; chunk = timeline.next()) {
      if (videoStream.takes(chunk)) {
        chunk.writeTo(video.parser());
      } else if (audioStream.takes(chunk)) {
        chunk.writeTo(audio);
      }
    }
  }
}
