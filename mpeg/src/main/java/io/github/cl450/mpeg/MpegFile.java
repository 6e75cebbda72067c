package io.github.cl450.mpeg;

import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.psd.MenuReading;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Any MPEG-1 material, recognised by its content: an elementary, system, program or transport
 * stream, a {@code .DAT} file, or a Video CD as an image or a folder. To read just the first track,
 * {@link MpegReader#open(Path)} is shorter.
 *
 * <p>Every {@code open} throws {@link MpegException} if the input is something else, and says what.
 */
public final class MpegFile implements Closeable {
  private final Source source;
  private final List<Track> tracks;
  private final List<Track> stills;
  private final @Nullable DiscMenu menu;
  private final List<String> warnings;

  private MpegFile(Source source) {
    this.source = source;
    tracks = wrap(source.movies(), false);
    stills = wrap(source.stills(), true);
    MenuReading reading = source.isDisc() ? MenuReading.of(source) : null;
    menu = reading == null ? null : reading.menu();
    List<String> lines = new ArrayList<>(source.warnings());
    if (reading != null && reading.warning() != null) {
      lines.add(reading.warning());
    }
    warnings = List.copyOf(lines);
  }

  /**
   * Opens a file, a named pipe or a disc's folder.
   *
   * @param path where it is
   * @return the open file
   * @throws IOException if it cannot be read, or is not MPEG-1 material
   */
  public static MpegFile open(Path path) throws IOException {
    return new MpegFile(Source.open(path));
  }

  /**
   * Opens bytes in memory.
   *
   * @param bytes the whole file; they are not copied
   * @return the open file
   * @throws IOException if they are not MPEG-1 material
   */
  public static MpegFile open(byte[] bytes) throws IOException {
    return new MpegFile(Source.open(ByteSources.of(bytes)));
  }

  /**
   * Opens a blocking channel, from its present position. One that cannot seek is read as a stream
   * is.
   *
   * @param channel is closed with the file, or at once on failure
   * @return the open file
   * @throws IOException if it cannot be read, or is not MPEG-1 material
   */
  public static MpegFile open(ReadableByteChannel channel) throws IOException {
    return new MpegFile(Source.open(ByteSources.of(channel)));
  }

  /**
   * Opens a stream. It can be read once, and its pictures and its audio within 8 MiB of each other.
   *
   * @param stream is closed with the file, or at once on failure
   * @return the open file
   * @throws IOException if it cannot be read, or is not MPEG-1 material
   */
  public static MpegFile open(InputStream stream) throws IOException {
    return new MpegFile(Source.open(ByteSources.of(stream)));
  }

  /** {@return what it is, for people: "MPEG-1 system stream", "Video CD 2.0, cue sheet"} */
  public String description() {
    return source.description();
  }

  /** {@return whether it is a Video CD} */
  public boolean isDisc() {
    return source.isDisc();
  }

  /**
   * {@return whether it is a disc, or one movie in a disc's sectors, such as a {@code .DAT} file}
   */
  public boolean isFromDisc() {
    return source.isFromDisc();
  }

  /** {@return the movies: exactly one, unless it is a disc} */
  public List<Track> tracks() {
    return tracks;
  }

  /**
   * Gives what is played if nothing is chosen.
   *
   * @return the first movie, or of a disc that has none the first still
   */
  public Track firstTrack() {
    return (tracks.isEmpty() ? stills : tracks).get(0);
  }

  /** {@return a disc's still pictures, each a track of its own} */
  public List<Track> stills() {
    return stills;
  }

  /**
   * {@return a disc's playback control; null if it has none, or one so damaged that the {@link
   * #warnings} tell of it instead}
   */
  public @Nullable DiscMenu menu() {
    return menu;
  }

  /**
   * Reads through a track for its auto-pause points: the sectors with the trigger bit, at which a
   * play list of the {@link #menu} may wait. Any thread may call it while the track plays.
   *
   * @param track one of this file's tracks or stills
   * @param timesUs takes each point as it is found, in rising order: the time of the next
   *     I-picture, or else of the end
   * @throws IOException if the input cannot be read, or the thread is interrupted
   * @throws IllegalArgumentException if the track is another file's
   */
  public void findAutoPauses(Track track, LongConsumer timesUs) throws IOException {
    if (!tracks.contains(track) && !stills.contains(track)) {
      throw new IllegalArgumentException("the track is another file's");
    }
    Title title = track.title();
    long lastUs = -1;
    for (long at = source.nextTrigger(title, 0); at >= 0; at = source.nextTrigger(title, at + 1)) {
      long pictureUs = track.timeAtUs(at);
      long timeUs = pictureUs < 0 ? track.summary().durationUs() : pictureUs;
      if (timeUs > lastUs) {
        timesUs.accept(timeUs);
        lastUs = timeUs;
      }
    }
  }

  /** {@return every file that is read for it, such as a cue sheet and its images} */
  public List<Path> files() {
    return source.files();
  }

  /** {@return a line for each oddity found in opening it, such as a track that is cut short} */
  public List<String> warnings() {
    return warnings;
  }

  /** Closes the input. Close its readers too, if they have threads. */
  @Override
  public void close() throws IOException {
    source.close();
  }

  private static List<Track> wrap(List<Title> titles, boolean still) {
    List<Track> tracks = new ArrayList<>();
    for (Title title : titles) {
      tracks.add(new Track(title, still, tracks.size() + 1));
    }
    return List.copyOf(tracks);
  }
}
