package io.github.cl450.app.output;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Ffmpeg;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Has FFmpeg make one file of pictures and sound. Each picture draws on the sound up to its time.
 */
public final class FilmWriter implements AutoCloseable {
  private static final int FRAMES = 2048;

  private final Destination destination;
  private final boolean fromDisc;
  private final long startUs;
  private final short[] samples = new short[2 * FRAMES];
  private final ByteBuffer buffer =
      ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);

  private @Nullable PcmReader pcm;
  private @Nullable VideoFormat video;
  private @Nullable Ffmpeg ffmpeg;
  private @Nullable Matroska stream;
  private long picturesWritten;
  private long framesWritten;

  /** The film begins at {@code startUs} on the track. */
  public FilmWriter(Destination destination, boolean fromDisc, long startUs) {
    this.destination = destination;
    this.fromDisc = fromDisc;
    this.startUs = startUs;
  }

  /** Gives it sound that keeps to the time line, before anything is written. */
  public void setSound(PcmReader sound) {
    pcm = sound;
  }

  /** Takes the pictures, which must come at a steady rate. */
  public PictureWriter pictures() {
    return new PictureWriter(
        destination,
        new FrameSink() {
          @Override
          public void begin(VideoFormat format) {
            video = format;
          }

          @Override
          public void frame(byte[] bytes, int length) throws IOException {
            long timeUs =
                Math.round(
                    1e6 * (double) picturesWritten++ / Objects.requireNonNull(video).pictureRate());
            copySoundUntil(startUs + timeUs);
            stream().block(Matroska.PICTURES, timeUs, bytes, length);
          }
        });
  }

  /** Sound from before the start is passed over. */
  public void copySoundUntil(long timeUs) throws IOException {
    while (pcm != null && pcm.timeUs() < timeUs && copySomeSound()) {
      // The copying is all there is to do.
    }
  }

  /** False at its end. */
  public boolean copySomeSound() throws IOException {
    if (pcm == null) {
      return false;
    }
    long early = Math.round((double) (startUs - pcm.timeUs()) * pcm.sampleRate() / 1e6);
    int count = pcm.read(samples, 0, early > 0 ? (int) Math.min(early, FRAMES) : FRAMES);
    if (count > 0 && early <= 0) {
      buffer.asShortBuffer().put(samples, 0, count * pcm.channels());
      stream()
          .block(
              Matroska.SOUND,
              framesWritten * 1_000_000 / pcm.sampleRate(),
              buffer.array(),
              2 * count * pcm.channels());
      framesWritten += count;
    }
    return count > 0;
  }

  public boolean isEmpty() {
    return ffmpeg == null;
  }

  /** Waits for FFmpeg, and gives what it had to say. */
  public String finish() throws IOException {
    String said = ffmpeg == null ? "" : ffmpeg.finish();
    Path file = destination.stream().temporary();
    if (file != null && Files.size(file) == 0) {
      throw new Failure(
          destination.stream().name(),
          "FFmpeg wrote nothing" + (said.isEmpty() ? "" : ": " + said));
    }
    return said;
  }

  @Override
  public void close() {
    if (ffmpeg != null) {
      ffmpeg.close();
    }
  }

  private Matroska stream() throws IOException {
    if (stream == null) {
      OutputFile file = destination.stream();
      ffmpeg =
          new Ffmpeg(
              file.name(),
              FilmRecipe.arguments(
                  destination.format(), video, fromDisc, pcm != null, file.temporary()),
              file);
      stream =
          new Matroska(
              ffmpeg, video, pcm == null ? 0 : pcm.sampleRate(), pcm == null ? 0 : pcm.channels());
    }
    return stream;
  }
}
