package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The player without its window. It has no thread and no clock of its own: one thread gives it
 * commands and calls {@link #tick}. Whatever goes wrong becomes the message of its {@link Status}.
 */
public final class Player {
  /** What {@link #tick} gives when only a command can change anything. */
  public static final long IDLE = Transport.IDLE;

  /** Up to this size a track's headers are all read before it starts; above, while it plays. */
  private static final long QUICK_SURVEY_BYTES = 32 << 20;

  private interface Step {
    void run() throws IOException;
  }

  private interface Move {
    void run(Transport transport) throws IOException;
  }

  private record Seek(long timeUs, boolean exact) {}

  private final Outputs outputs;
  private final Consumer<String> notices;

  private @Nullable MpegFile file;
  private @Nullable Media media;
  private @Nullable Programme programme;
  private @Nullable Transport transport;
  private @Nullable Survey survey;
  private @Nullable String message;
  private String name = "";

  // Of a burst of these, as from a slider, only the last is carried out.
  private @Nullable Seek pendingSeek;
  private boolean settingsPending;

  private VideoSettings settings = VideoSettings.DEFAULT;
  private Route route = Route.AUTOMATIC;
  private int volume = 100;
  private boolean muted;
  private boolean loop;

  /**
   * A player with nothing open.
   *
   * @param wallUs a clock that never goes back
   * @param notices takes what is worth a passing word to the viewer
   */
  public Player(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    outputs = new Outputs(device, wallUs, notices);
    this.notices = notices;
  }

  /** Where the pictures come out, for any thread. */
  public Screen screen() {
    return outputs.screen;
  }

  /** What the chip has been doing, for any thread. */
  public ChipTrace trace() {
    return outputs.trace;
  }

  public Status status() {
    return status(false);
  }

  Status status(boolean opening) {
    Transport now = transport;
    return new Status(
        media,
        programme,
        now == null ? Motion.ENDED : now.motion(),
        positionUs(),
        now == null ? 1 : now.slowness(),
        volume,
        muted,
        loop,
        route,
        now != null && now.isThroughChip(),
        outputs.screen.dropped(),
        opening,
        message);
  }

  /** Closes what is open, and plays this. */
  public void open(Request request) {
    close();
    name = request.name();
    attempt(
        () -> {
          Path path = request.path();
          MpegFile opened = path == null ? MpegFile.open(System.in) : MpegFile.open(path);
          file = opened;
          media = Media.of(name, opened);
          opened.warnings().stream().findFirst().ifPresent(notices);
          start(media.find(request), request.videoId(), request.audioId());
        });
  }

  /** Plays an item of the open file. */
  public void select(Media.Item item) {
    if (media != null && media.items().contains(item)) {
      attempt(() -> start(item, -1, -1));
    }
  }

  /** Plays the item so many places on, if there is one. */
  public void skip(int places) {
    Media.Item item = neighbour(places);
    if (item != null) {
      select(item);
    }
  }

  /** Pauses if it plays, else plays. */
  public void toggle() {
    move(
        now -> {
          if (now.motion() == Motion.PLAYING) {
            now.pause();
          } else {
            now.play(now.motion() == Motion.PAUSED ? now.slowness() : 1);
          }
        });
  }

  /** Plays so many times slower: 1 to 8, or the nearest of those. */
  public void play(int slowness) {
    move(now -> now.play(Math.max(1, Math.min(slowness, 8))));
  }

  /** Pauses, or if it is paused goes on by a picture. */
  public void step() {
    move(Transport::step);
  }

  /** Pauses at the picture before. */
  public void stepBack() {
    move(Transport::stepBack);
  }

  /** Scans, or plays if it already scans that way. */
  public void scan(boolean forward) {
    move(
        now -> {
          if (now.motion() == (forward ? Motion.SCANNING_FORWARD : Motion.SCANNING_BACK)) {
            now.play(1);
          } else {
            now.scan(forward);
          }
        });
  }

  /** Goes to a time, or unless {@code exact} to the I-picture before it, which is quicker. */
  public void seek(long timeUs, boolean exact) {
    if (programme != null && programme.isSeekable()) {
      pendingSeek = new Seek(Math.max(0, timeUs), exact);
    }
  }

  public void seekBy(long offsetUs) {
    seek(positionUs() + offsetUs, true);
  }

  /** Sets the volume, 0 to 100 or the nearest of those, and ends muting. */
  public void setVolume(int percent) {
    volume = Math.max(0, Math.min(percent, 100));
    muted = false;
  }

  public void setMuted(boolean muted) {
    this.muted = muted;
  }

  public void setLoop(boolean loop) {
    this.loop = loop;
  }

  public void setVideoSettings(VideoSettings settings) {
    this.settings = settings;
    settingsPending = true;
  }

  /** Changes the decoder, and keeps the place. */
  public void setRoute(Route route) {
    this.route = route;
    attempt(this::followRoute);
  }

  /** Changes the sound, and keeps the place. */
  public void setAudioStream(int id) {
    Programme old = programme;
    if (old != null
        && old.isSeekable()
        && old.audioStreams().stream().anyMatch(stream -> stream.id() == id)) {
      attempt(() -> resume(Programme.choose(old.item(), old.summary(), idOf(old.video()), id)));
    }
  }

  /** Does what is due, and gives the microseconds until more will be, or {@link #IDLE}. */
  public long tick() {
    long[] sleepUs = {IDLE};
    attempt(this::takeSurvey);
    move(
        now -> {
          boolean ended = now.motion() == Motion.ENDED;
          sleepUs[0] = now.tick(muted ? 0 : Math.pow(volume / 100.0, 3));
          if (!ended && now.motion() == Motion.ENDED) {
            goOnAfterEnd(now);
            sleepUs[0] = 0;
          }
        });
    return survey == null ? sleepUs[0] : Math.min(sleepUs[0], 100_000);
  }

  /** Closes the file and the sound device. The player can open another. */
  public void close() {
    unload();
    release(file);
    file = null;
    media = null;
    message = null;
  }

  /** Stops the track, and says why. */
  void abandon(String cause) {
    unload();
    message = name + ": " + cause;
  }

  private long positionUs() {
    return pendingSeek != null
        ? pendingSeek.timeUs()
        : transport == null ? 0 : transport.positionUs();
  }

  private Media.@Nullable Item neighbour(int places) {
    return media == null || programme == null ? null : media.neighbour(programme.item(), places);
  }

  private void goOnAfterEnd(Transport now) throws IOException {
    Media.Item next = neighbour(1);
    if (programme == null || programme.item().still()) {
      return;
    }
    if (loop) {
      now.play(now.slowness());
    } else if (next != null && !next.still()) {
      start(next, -1, -1);
    }
  }

  private void start(Media.Item item, int videoId, int audioId) throws IOException {
    unload();
    message = null;
    Track track = item.track();
    boolean quick = track.isSeekable() && track.size() <= QUICK_SURVEY_BYTES;
    load(Programme.choose(item, quick ? track.summary() : null, videoId, audioId)).play(1);
    if (!quick && track.isSeekable()) {
      survey = new Survey(track);
    }
  }

  private void takeSurvey() throws IOException {
    if (survey == null || !survey.isDone() || programme == null || transport == null) {
      return;
    }
    TrackSummary summary = survey.result();
    survey = null;
    programme =
        Programme.choose(
            programme.item(), summary, idOf(programme.video()), idOf(programme.audio()));
    transport.setDurationUs(summary.durationUs());
    followRoute();
  }

  private void followRoute() throws IOException {
    if (programme != null
        && transport != null
        && programme.isSeekable()
        && programme.takesChip(route) != transport.isThroughChip()) {
      resume(programme);
    }
  }

  /** Goes on with other streams or another decoder from the same place, at the same pace. */
  private void resume(Programme changed) throws IOException {
    Status before = status();
    Transport now = load(changed);
    now.seek(before.positionUs(), true);
    if (before.motion() == Motion.PLAYING) {
      now.play(before.slowness());
    } else {
      now.setSlowness(before.slowness());
    }
  }

  private Transport load(Programme chosen) throws IOException {
    release(transport);
    transport = null;
    transport = outputs.connect(chosen, route, settings);
    programme = chosen;
    settingsPending = false;
    return transport;
  }

  private void unload() {
    release(transport);
    transport = null;
    programme = null;
    survey = null;
    pendingSeek = null;
    outputs.screen.clear();
  }

  /** Gives the transport a command, after those that were put off. */
  private void move(Move move) {
    Transport now = transport;
    Seek seek = pendingSeek;
    pendingSeek = null;
    if (now != null) {
      attempt(
          () -> {
            if (settingsPending) {
              settingsPending = false;
              now.configure(settings);
            }
            if (seek != null) {
              now.seek(seek.timeUs(), seek.exact());
            }
            move.run(now);
          });
    }
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      unload();
      message = Failure.about(name, e).getMessage();
    } catch (OutOfMemoryError e) {
      abandon("out of memory; give Java more, as with CL450_JAVA_OPTS=-Xmx1g");
    }
  }

  private static int idOf(@Nullable StreamInfo stream) {
    return stream == null ? -1 : stream.id();
  }

  private static void release(@Nullable Closeable input) {
    try {
      if (input != null) {
        input.close();
      }
    } catch (IOException e) {
      // It was only read, so nothing is lost.
    }
  }
}
