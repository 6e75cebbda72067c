package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.source.LayoutProbe;
import io.github.cl450.mpeg.source.ProbePace;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.PayloadCutter;
import io.github.cl450.mpeg.track.payload.StreamChoice;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.track.time.Timeline;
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
 * ReadOptions}. The first picture comes once about five have been written. If sound that is stamped
 * before it comes later still, time is moved on for that, so the first few pictures have earlier
 * times than a file gives them. Having no way to look ahead, it takes the first stream of a kind
 * even if only a later one can be decoded. One thread at a time may use a decoder.
 */
public final class PushDecoder implements AutoCloseable {
  private final StreamChoice choice;
  private final ReadOptions options;
  private final StreamDecoder video;

  private final MultiplexScanner scanner;
  private final Timeline timeline;
  private final ProbePace pace = new ProbePace();

  // Both are made once the layout is known.
  private @Nullable PayloadCutter cutter;
  private @Nullable AudioDecoder audio;

  private byte[] head = new byte[0];
  private int headLength;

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
    scanner = new MultiplexScanner(null, options.keepsPadding);
    timeline = new Timeline(scanner, true);
    choice = new StreamChoice(scanner.roll(), options.videoStream, options.audioStream);
    this.options = options;
    video = new StreamDecoder(options.threads);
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
    if (cutter != null) {
      cutter.write(data, offset, length);
      route(cutter);
      return;
    }
    if (length > head.length - headLength) {
      head = Arrays.copyOf(head, Math.max(2 * head.length, headLength + length));
    }
    System.arraycopy(data, offset, head, headLength, length);
    headLength += length;
    if (pace.isDue(headLength)) {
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
    if (cutter == null) {
      recognise(true);
    }
    ended = true;
    Objects.requireNonNull(cutter).end();
    route(cutter);
    timeline.end();
    deliver();
    video.parser().end();
    Objects.requireNonNull(audio).end();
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
    return audio == null ? null : audio.next();
  }

  /** {@return a line for each stream met so far whose codec is not decoded} */
  public List<String> warnings() {
    List<String> warnings = scanner.warnings(StreamKind.VIDEO);
    warnings.addAll(scanner.warnings(StreamKind.AUDIO));
    return List.copyOf(warnings);
  }

  /** Ends the decoder's threads and waits for them. */
  @Override
  public void close() {
    video.close();
  }

  private void recognise(boolean complete) throws MpegException {
    Layout layout = LayoutProbe.detect(head, headLength, complete);

    if (layout != null) {
      audio = new AudioDecoder(options.channel, scanner.keepsPadding(layout.isElementary()));
      cutter = new PayloadCutter(layout);
      cutter.write(head, 0, headLength);
      route(cutter);
      head = new byte[0];
    }
  }

  private void route(PayloadCutter from) {
    for (Payload payload = from.next(); payload != null; payload = from.next()) {
      timeline.offer(payload);
      deliver();
    }
  }

  private void deliver() {
    for (Payload payload = timeline.next(); payload != null; payload = timeline.next()) {
      if (choice.takes(StreamKind.VIDEO, payload) && options.reads(StreamKind.VIDEO)) {
        payload.writeTo(video.parser());
      } else if (choice.takes(StreamKind.AUDIO, payload) && options.reads(StreamKind.AUDIO)) {
        payload.writeTo(Objects.requireNonNull(audio));
      }
    }
  }
}
