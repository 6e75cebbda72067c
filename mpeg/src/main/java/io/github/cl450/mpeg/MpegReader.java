package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.cursor.AudioCursor;
import io.github.cl450.mpeg.track.cursor.PictureCursor;
import io.github.cl450.mpeg.track.cursor.StreamCursor;
import io.github.cl450.mpeg.track.index.TrackIndex;
import io.github.cl450.mpeg.track.payload.StreamRequest;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pulls pictures and audio from a track.
 *
 * <pre>{@code
 * try (MpegReader reader = MpegReader.open(Path.of("film.mpg"))) {
 *   for (Picture picture; (picture = reader.nextPicture()) != null; ) {
 *     show(Images.of(picture), picture.timeUs());
 *   }
 * }
 * }</pre>
 *
 * <p>Pictures and audio are read independently: take either or both, at any pace, and memory does
 * not grow. Damage is concealed and marked, never thrown. One thread at a time may use a reader.
 *
 * <p>A pipe keeps only its latest 8 MiB, so its pictures and its audio must be read within that of
 * each other. The search for a stream that has stopped goes no further: it gives null, and goes on
 * at the next call if the other has moved on. With {@link ReadOptions#only} there is no such limit.
 */
public final class MpegReader implements Closeable {
  private final Track track;
  private final StreamCursor videoPayloads;
  private final StreamCursor audioPayloads;
  private final PictureCursor pictures;
  private final AudioCursor audio;
  private final @Nullable MpegFile owned;
  private final StreamRequest request;
  private final TrackIndex index;
  private long startTime;
  private @Nullable PcmReader pcm;

  MpegReader(
      Track track,
      StreamCursor videoPayloads,
      StreamCursor audioPayloads,
      ReadOptions options,
      @Nullable MpegFile owned) {
    this.track = track;
    this.videoPayloads = videoPayloads;
    this.audioPayloads = audioPayloads;
    pictures = new PictureCursor(videoPayloads, options.threads);
    audio = new AudioCursor(audioPayloads, options.channel);
    this.owned = owned;
    request = track.request(options);
    index = track.index(options);
  }

  /**
   * Opens the first track of anything that {@link MpegFile#open(Path)} does.
   *
   * @param path a file or a disc's folder
   * @return a reader at time 0, which closes the file when it is closed
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(Path path) throws IOException {
    return open(path, ReadOptions.DEFAULT);
  }

  /**
   * Opens the first track of anything that {@link MpegFile#open(Path)} does.
   *
   * @param path a file or a disc's folder
   * @param options the streams and the threads
   * @return a reader at time 0, which closes the file when it is closed
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(Path path, ReadOptions options) throws IOException {
    return first(MpegFile.open(path), options);
  }

  /**
   * Opens the first track of a file in memory.
   *
   * @param bytes the whole file; they are not copied
   * @return a reader at time 0
   * @throws IOException if they are not MPEG-1 material
   */
  public static MpegReader open(byte[] bytes) throws IOException {
    return open(bytes, ReadOptions.DEFAULT);
  }

  /**
   * Opens the first track of a file in memory.
   *
   * @param bytes the whole file; they are not copied
   * @param options the streams and the threads
   * @return a reader at time 0
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(byte[] bytes, ReadOptions options) throws IOException {
    return first(MpegFile.open(bytes), options);
  }

  /**
   * Opens the first track in a channel, as {@link MpegFile#open(ReadableByteChannel)} does.
   *
   * @param channel is closed with the reader
   * @return a reader at time 0
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(ReadableByteChannel channel) throws IOException {
    return open(channel, ReadOptions.DEFAULT);
  }

  /**
   * Opens the first track in a channel, as {@link MpegFile#open(ReadableByteChannel)} does.
   *
   * @param channel is closed with the reader
   * @param options the streams and the threads
   * @return a reader at time 0
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(ReadableByteChannel channel, ReadOptions options)
      throws IOException {
    return first(MpegFile.open(channel), options);
  }

  /**
   * Opens a stream, as {@link MpegFile#open(InputStream)} does.
   *
   * @param stream is closed with the reader
   * @return a reader at time 0
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(InputStream stream) throws IOException {
    return open(stream, ReadOptions.DEFAULT);
  }

  /**
   * Opens a stream, as {@link MpegFile#open(InputStream)} does.
   *
   * @param stream is closed with the reader
   * @param options the streams and the threads
   * @return a reader at time 0
   * @throws IOException if it cannot be read; {@link MpegException} if it is not MPEG-1 material
   */
  public static MpegReader open(InputStream stream, ReadOptions options) throws IOException {
    return first(MpegFile.open(stream), options);
  }

  /** {@return the track being read, which knows its streams} */
  public Track track() {
    return track;
  }

  /**
   * Finds the duration from the headers, without decoding.
   *
   * @return microseconds, or -1 for a pipe
   * @throws IOException if the input cannot be read
   */
  public long durationUs() throws IOException {
    return track.isSeekable() ? index.summary().durationUs() : -1;
  }

  /**
   * Decodes the next picture in display order.
   *
   * @return the picture, valid until the next call or a seek; null at the end, or with no video
   * @throws IOException if the input cannot be read; {@link MpegException} if the video is not
   *     MPEG-1, if its pictures are huge and next to empty, or after 128 MiB of junk in a pipe
   */
  public @Nullable Picture nextPicture() throws IOException {
    return pictures.next();
  }

  /**
   * Decodes the next frame of audio.
   *
   * @return the block, valid until the next call; null at the end, or with no audio that can be
   *     decoded, which {@link #warnings} then names
   * @throws IOException if the input cannot be read; {@link MpegException} after 128 MiB of junk in
   *     a pipe
   */
  public @Nullable AudioBlock nextAudio() throws IOException {
    return audio.next(Long.MAX_VALUE);
  }

  /**
   * Starts to give the audio as one run of samples, in place of {@link #nextAudio}. It begins at
   * the time of the last seek, or at 0, and follows this reader's later seeks.
   *
   * @param sampleRate samples a second in each channel, or {@link PcmReader#AS_CODED}
   * @param channels 1, 2 or {@link PcmReader#AS_CODED}
   * @param timing what is done about gaps and overlaps
   * @return a reader of samples, which needs no closing
   * @throws IllegalArgumentException if the rate or the channels are none of those
   */
  public PcmReader openPcm(int sampleRate, int channels, PcmReader.Timing timing) {
    pcm = new PcmReader(new TrackBlocks(audio), sampleRate, channels, timing);
    pcm.restart(Ticks.toUs(startTime));
    return pcm;
  }

  /**
   * Goes to the picture nearest to a time, and to the audio block that holds that time. What
   * follows is exactly what reading from the start gives. This works after the end too; a pipe only
   * goes forwards.
   *
   * @param timeUs microseconds from the start
   * @throws IOException if the input cannot be read, or a pipe would have to go back
   */
  public void seek(long timeUs) throws IOException {
    pictures.seek(Ticks.fromUs(timeUs));
    seekAudio(Ticks.fromUs(timeUs));
  }

  /**
   * Goes to the last I-picture at or before a time, which is quicker than {@link #seek}: no picture
   * is decoded in vain. With no such picture it goes to the start; with no video, or in a pipe, it
   * does what {@link #seek} does.
   *
   * @param timeUs microseconds from the start
   * @return the time reached, where the audio goes too
   * @throws IOException if the input cannot be read, or a pipe would have to go back
   */
  public long seekToIPicture(long timeUs) throws IOException {
    long reached = pictures.seekToAccessPoint(Ticks.fromUs(timeUs));
    seekAudio(reached);
    return Ticks.toUs(reached);
  }

  /** {@return how far into the track's {@linkplain Track#size bytes} reading has come} */
  public long position() {
    return foremost().position();
  }

  /**
   * {@return the streams as far as this reader has come} Unlike {@link Track#streams}, this reads
   * nothing, so it still answers once a pipe is used up. For a file, ask the track.
   */
  public List<StreamSummary> streamsRead() {
    return foremost().streams();
  }

  /**
   * Does what {@link Track#select} does, among the streams that this reader has passed. So it still
   * answers once a pipe is used up.
   *
   * @return the streams being read, and why anything is missing
   * @throws IOException if nothing has been read yet, and the input cannot be read
   */
  public StreamSelection selection() throws IOException {
    StreamSelection passed = foremost().selection(settled());
    return passed != null ? passed : track.select(settled());
  }

  /**
   * Tells which stream is being read.
   *
   * @param kind {@code VIDEO} or {@code AUDIO}
   * @return its {@link StreamInfo#id}; -1 if reading has met none
   */
  public int streamId(StreamKind kind) {
    return switch (kind) {
      case VIDEO -> videoPayloads.streamId();
      case AUDIO -> audioPayloads.streamId();
      default -> -1;
    };
  }

  /**
   * Tells how far pictures and sound would part if their times were ignored: if the pictures were
   * shown end to end at their first rate, and the sound played end to end. Late starts, joints and
   * losses all add to that. It is known even if only one of the two is read.
   *
   * @return the most, in microseconds, since the start or the last seek; 0 without both streams
   */
  public long driftUs() {
    long reached = Math.max(pictures.lastTime(), audio.lastTime());
    return Ticks.toUs(foremost().drift(settled(), startTime, reached));
  }

  /** {@return how many pictures were too damaged to be given at all, since the last seek} */
  public int lostPictures() {
    return pictures.lostPictures();
  }

  /**
   * {@return a line for each audio stream met so far whose codec is not decoded, and one if the
   * last search of a pipe was cut short}
   */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>(foremost().warnings());
    if (audioPayloads.isResting()) {
      lines.add("no audio was found in the pipe as far as the pictures still to be read allow");
    }
    if (videoPayloads.isResting()) {
      lines.add("no picture was found in the pipe as far as the audio still to be read allows");
    }
    return List.copyOf(lines);
  }

  /** Ends the reader's threads and waits for them; closes the file if {@code open} opened it. */
  @Override
  public void close() throws IOException {
    pictures.close();
    videoPayloads.close();
    audioPayloads.close();
    if (owned != null) {
      owned.close();
    }
  }

  private void seekAudio(long time) throws IOException {
    audio.seek(time);
    startTime = Math.max(0, time);
    if (pcm != null) {
      pcm.restart(Ticks.toUs(time));
    }
  }

  private StreamCursor foremost() {
    return videoPayloads.position() >= audioPayloads.position() ? videoPayloads : audioPayloads;
  }

  /** What was asked for, with the streams named that reading has settled on. */
  private StreamRequest settled() {
    return request
        .with(StreamKind.VIDEO, videoPayloads.streamId())
        .with(StreamKind.AUDIO, audioPayloads.streamId());
  }

  private static MpegReader first(MpegFile file, ReadOptions options) {
    return file.firstTrack().openReader(options, file);
  }
}
