package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.StreamChoice;
import io.github.cl450.mpeg.video.stream.StreamDecoder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which streams to decode, and on how many threads. Immutable. */
public final class ReadOptions {
  /** The first video and the first audio stream, on the calling thread alone. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(1, StreamChoice.FIRST, StreamChoice.FIRST, Channel.BOTH, null, false);

  final int threads;
  final int videoStream;
  final int audioStream;
  final Channel channel;
  final boolean keepsPadding;
  private final @Nullable StreamKind only;

  private ReadOptions(
      int threads,
      int videoStream,
      int audioStream,
      Channel channel,
      @Nullable StreamKind only,
      boolean keepsPadding) {
    this.only = only;
    this.keepsPadding = keepsPadding;
    this.threads = threads;
    this.videoStream = videoStream;
    this.audioStream = audioStream;
    this.channel = channel;
  }

  /**
   * Decodes several pictures at once. The pictures are the same at any number.
   *
   * @param count how many threads decode, the caller's among them: 1 to 256
   * @return the changed options
   */
  public ReadOptions withThreads(int count) {
    return new ReadOptions(
        StreamDecoder.checkThreads(count), videoStream, audioStream, channel, only, keepsPadding);
  }

  /**
   * Picks a video stream. If there is no such stream, there are no pictures.
   *
   * @param id its {@link StreamInfo#id}
   * @return the changed options
   */
  public ReadOptions withVideoStream(int id) {
    return new ReadOptions(threads, checkId(id), audioStream, channel, only, keepsPadding);
  }

  /**
   * Picks an audio stream. If there is no such stream, there is no audio.
   *
   * @param id its {@link StreamInfo#id}
   * @return the changed options
   */
  public ReadOptions withAudioStream(int id) {
    return new ReadOptions(threads, videoStream, checkId(id), channel, only, keepsPadding);
  }

  /**
   * Picks one channel of the sound, for karaoke and two-language discs.
   *
   * @param which the blocks are mono unless it is {@link Channel#BOTH}
   * @return the changed options
   */
  public ReadOptions withChannel(Channel which) {
    return new ReadOptions(
        threads, videoStream, audioStream, Objects.requireNonNull(which), only, keepsPadding);
  }

  /**
   * Keeps every sample of an MP3 file, though its header states the encoder's delay and padding.
   * The reader's times, seeks and duration then count them; {@link Track#summary} does not.
   *
   * @return the changed options
   */
  public ReadOptions withPadding() {
    return new ReadOptions(threads, videoStream, audioStream, channel, only, true);
  }

  /** {@return these options with no video stream} */
  public ReadOptions withoutVideo() {
    return new ReadOptions(threads, StreamChoice.NONE, audioStream, channel, only, keepsPadding);
  }

  /** {@return these options with no audio stream} */
  public ReadOptions withoutAudio() {
    return new ReadOptions(threads, videoStream, StreamChoice.NONE, channel, only, keepsPadding);
  }

  /**
   * Reads one kind alone, from the stream that reading both would take. A pipe is then searched for
   * it to the end.
   *
   * @param kind {@code VIDEO} or {@code AUDIO}
   * @return the changed options
   */
  public ReadOptions only(StreamKind kind) {
    if (kind != StreamKind.VIDEO && kind != StreamKind.AUDIO) {
      throw new IllegalArgumentException("only VIDEO or AUDIO can be read, not " + kind);
    }
    return new ReadOptions(threads, videoStream, audioStream, channel, kind, keepsPadding);
  }

  boolean reads(StreamKind kind) {
    return (only == null || only == kind)
        && (kind == StreamKind.VIDEO ? videoStream : audioStream) != StreamChoice.NONE;
  }

  private static int checkId(int id) {
    if (id < 0) {
      throw new IllegalArgumentException("a stream's id cannot be " + id);
    }
    return id;
  }
}
