package io.github.cl450.mpeg;

import io.github.cl450.mpeg.track.Selection;
import io.github.cl450.mpeg.video.stream.StreamDecoder;

/** Which streams to decode, and on how many threads. Immutable. */
public final class ReadOptions {
  /** The first video and the first audio stream, on the calling thread alone. */
  public static final ReadOptions DEFAULT = new ReadOptions(1, Selection.FIRST, Selection.FIRST);

  final int threads;
  final int videoStream;
  final int audioStream;

  private ReadOptions(int threads, int videoStream, int audioStream) {
    this.threads = threads;
    this.videoStream = videoStream;
    this.audioStream = audioStream;
  }

  /**
   * Decodes several pictures at once. The pictures are the same at any number.
   *
   * @param count how many threads decode, the caller's among them: 1 to 256
   * @return the changed options
   */
  public ReadOptions withThreads(int count) {
    return new ReadOptions(StreamDecoder.checkThreads(count), videoStream, audioStream);
  }

  /**
   * Picks a video stream. If there is no such stream, there are no pictures.
   *
   * @param id its {@link StreamInfo#id}
   * @return the changed options
   */
  public ReadOptions withVideoStream(int id) {
    return new ReadOptions(threads, checkId(id), audioStream);
  }

  /**
   * Picks an audio stream. If there is no such stream, there is no audio.
   *
   * @param id its {@link StreamInfo#id}
   * @return the changed options
   */
  public ReadOptions withAudioStream(int id) {
    return new ReadOptions(threads, videoStream, checkId(id));
  }

  /** {@return these options with no video stream} */
  public ReadOptions withoutVideo() {
    return new ReadOptions(threads, Selection.NONE, audioStream);
  }

  /** {@return these options with no audio stream} */
  public ReadOptions withoutAudio() {
    return new ReadOptions(threads, videoStream, Selection.NONE);
  }

  private static int checkId(int id) {
    if (id < 0) {
      throw new IllegalArgumentException("a stream's id cannot be " + id);
    }
    return id;
  }
}
