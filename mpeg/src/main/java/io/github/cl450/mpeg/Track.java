package io.github.cl450.mpeg;

import io.github.cl450.mpeg.io.SourceInputStream;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.cursor.CodedVideoCursor;
import io.github.cl450.mpeg.track.cursor.PipeWatch;
import io.github.cl450.mpeg.track.cursor.StreamCursor;
import io.github.cl450.mpeg.track.index.TrackIndex;
import io.github.cl450.mpeg.track.payload.StreamRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A movie or a still of an {@link MpegFile}. Its time starts at 0 with its first picture or sound,
 * and runs on across wrapped, missing and restarted time stamps. It is safe for several threads,
 * and may have any number of readers.
 */
public final class Track {
  private final Title title;
  private final boolean still;
  private final int number;
  private final PipeWatch watch = new PipeWatch();
  private @Nullable TrackIndex index;
  private @Nullable TrackIndex paddedIndex;

  Track(Title title, boolean still, int number) {
    this.title = title;
    this.still = still;
    this.number = number;
  }

  /**
   * {@return its place among the file's {@link MpegFile#tracks} or {@link MpegFile#stills}, from 1}
   */
  public int number() {
    return number;
  }

  /** {@return whether it is one of a disc's {@link MpegFile#stills}} */
  public boolean isStill() {
    return still;
  }

  /** {@return how its bytes are arranged} */
  public Layout layout() {
    return title.layout();
  }

  /** {@return its name on a disc, such as "AVSEQ01"; empty for a plain file} */
  public String name() {
    return title.name();
  }

  /** {@return its length in bytes, or -1 for a pipe that has not ended} */
  public long size() {
    return title.bytes().size();
  }

  /** {@return false for a pipe, which can only be read forwards, and only once} */
  public boolean isSeekable() {
    return title.bytes().seekable();
  }

  /**
   * Looks at the first three seconds, or 4 MiB.
   *
   * @return the streams that begin there
   * @throws IOException if the input cannot be read
   */
  public List<StreamInfo> streams() throws IOException {
    return select(ReadOptions.DEFAULT).streams();
  }

  /**
   * Chooses among the {@link #streams}, or after {@link #summary} among all. A stream that the
   * options do not name is the first that can be decoded in the other's programme; of a still, it
   * is the one with the largest picture.
   *
   * @param options what is asked for
   * @return what a reader with those options reads, and why anything is missing
   * @throws IOException if the input cannot be read, or the thread is interrupted
   */
  public StreamSelection select(ReadOptions options) throws IOException {
    return select(request(options));
  }

  StreamSelection select(StreamRequest request) throws IOException {
    return index().select(request);
  }

  /**
   * Reads every header, once, and decodes nothing. This uses up a pipe.
   *
   * @return the duration, and all the streams
   * @throws IOException if the input cannot be read, or the thread is interrupted
   */
  public TrackSummary summary() throws IOException {
    return index().summary();
  }

  /**
   * Tells the size of a stream's pictures, also in a codec that is not decoded, as far as {@link
   * #streams} or {@link #summary} has read its headers.
   *
   * @param streamId its {@link StreamInfo#id}
   * @return the size of the first; null if no header has told it
   */
  public @Nullable PictureSize pictureSize(int streamId) {
    return index().pictureSize(streamId);
  }

  /**
   * Tells whether two streams go together, as far as {@link #streams} or {@link #summary} has read.
   *
   * @param streamId the {@link StreamInfo#id} of one
   * @param otherId that of the other
   * @return false only if a transport stream lists them in different programmes
   */
  public boolean goTogether(int streamId, int otherId) {
    return index().goTogether(streamId, otherId);
  }

  /**
   * Finds the time of one of a disc's chapter marks, and reads no further than that.
   *
   * @param index which, from 0
   * @return microseconds from the start; -1 if there is no such mark, or no picture after it
   * @throws IOException if the input cannot be read, or the thread is interrupted
   */
  public long entryPointUs(int index) throws IOException {
    return index < 0 || index >= title.entryPoints().size()
        ? -1
        : timeAtUs(title.entryPoints().get(index));
  }

  /** The time of the first I-picture at or after one of its bytes; -1 if there is none. */
  long timeAtUs(long position) throws IOException {
    return index().timeAtUs(position);
  }

  /**
   * {@return each place, among those read so far, at which some of the input is missing} Unreadable
   * sectors are an example. After {@link #summary} they are all known.
   */
  public List<Loss> lostSectors() {
    return List.copyOf(title.bytes().losses());
  }

  /** {@return the {@link #lostSectors}, a line each} */
  public List<String> losses() {
    List<String> lines = new ArrayList<>();
    for (Loss loss : lostSectors()) {
      lines.add(loss.description());
    }
    return List.copyOf(lines);
  }

  /**
   * Starts reading with the default options.
   *
   * @return a reader at time 0
   * @throws IOException if the input cannot be read
   */
  public MpegReader openReader() throws IOException {
    return openReader(ReadOptions.DEFAULT);
  }

  /**
   * Starts reading the streams that {@link #select} names.
   *
   * @param options the streams and the threads
   * @return a reader at time 0; closing it leaves the file open
   * @throws IOException if the input cannot be read
   */
  public MpegReader openReader(ReadOptions options) throws IOException {
    return openReader(options, null);
  }

  MpegReader openReader(ReadOptions options, @Nullable MpegFile owned) {
    return new MpegReader(
        this,
        cursor(StreamKind.VIDEO, options, false),
        cursor(StreamKind.AUDIO, options, false),
        options,
        owned);
  }

  /**
   * Starts reading a video stream without decoding it, to feed a CL450, say.
   *
   * @param options names the video stream
   * @return a reader at the stream's first byte
   * @throws IOException if the input cannot be read
   */
  public CodedVideoReader openCodedVideo(ReadOptions options) throws IOException {
    // A decoder that runs in real time would take hours over a file's junk.
    return new CodedVideoReader(new CodedVideoCursor(cursor(StreamKind.VIDEO, options, true)));
  }

  /** {@return the track's bytes as a plain MPEG file, without a disc's sector framing} */
  public InputStream openBytes() {
    return new SourceInputStream(title.bytes());
  }

  private StreamCursor cursor(StreamKind kind, ReadOptions options, boolean limitsJunk) {
    return new StreamCursor(
        title,
        index(options),
        kind,
        request(options),
        options.reads(kind) ? watch : null,
        limitsJunk);
  }

  StreamRequest request(ReadOptions options) {
    return new StreamRequest(options.videoStream, options.audioStream, still);
  }

  private synchronized TrackIndex index() {
    if (index == null) {
      index = new TrackIndex(title, false);
    }
    return index;
  }

  /** An MP3 file's times differ with its padding. */
  synchronized TrackIndex index(ReadOptions options) {
    if (!options.keepsPadding || layout() != Layout.AUDIO_ELEMENTARY) {
      return index();
    }
    if (paddedIndex == null) {
      paddedIndex = new TrackIndex(title, true);
    }
    return paddedIndex;
  }

  Title title() {
    return title;
  }
}
