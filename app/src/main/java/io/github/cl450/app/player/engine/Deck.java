package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the one item that is loaded, through changes of decoder and of stream. What stops the item
 * becomes its {@link #failure}.
 */
final class Deck {
  /** A survey is looked at this often. */
  private static final long SURVEY_POLL_US = 100_000;

  interface Move {
    void run(Transport transport) throws IOException;
  }

  private interface Work {
    void run() throws IOException;
  }

  private record Seek(long timeUs, boolean exact) {}

  private final Outputs outputs;
  private final Warnings warnings;
  private @Nullable Programme programme;
  private @Nullable Transport transport;
  private @Nullable Survey<TrackSummary> survey;
  private @Nullable IOException failure;
  private LossNews losses = new LossNews();
  private int wantedVideoId = -1;
  private int wantedAudioId = -1;

  // Of a burst of these, as from a slider, only the last is carried out.
  private @Nullable Seek pendingSeek;
  private boolean settingsPending;

  private VideoSettings settings = VideoSettings.DEFAULT;
  private Route route = Route.AUTOMATIC;

  Deck(Outputs outputs, Warnings warnings) {
    this.outputs = outputs;
    this.warnings = warnings;
  }

  /** Null if nothing is loaded. */
  @Nullable Programme programme() {
    return programme;
  }

  /** What stopped the item that was loaded last, if anything. */
  @Nullable IOException failure() {
    return failure;
  }

  Motion motion() {
    return transport == null ? Motion.ENDED : transport.motion();
  }

  long positionUs() {
    return pendingSeek != null
        ? pendingSeek.timeUs()
        : transport == null ? 0 : transport.positionUs();
  }

  int slowness() {
    return transport == null ? 1 : transport.slowness();
  }

  boolean isThroughChip() {
    return transport != null && transport.isThroughChip();
  }

  Route route() {
    return route;
  }

  /** See {@link Transport#isAtStop}. */
  boolean isAtStop() {
    return transport != null && transport.isAtStop() && pendingSeek == null;
  }

  /** The chapter that it is in; the only one if nothing is loaded. */
  Chapter chapter() {
    Chapter[] found = {new Chapter(0, -1, -1)};
    move(
        now ->
            found[0] =
                Chapter.at(Objects.requireNonNull(programme).item().track(), now.positionUs()));
    return found[0];
  }

  /** Plays an item from its start, with the streams that {@link Programme#choose} takes. */
  void start(Media.Playable item, int videoId, int audioId) {
    unload();
    outputs.screen.clear();
    attempt(() -> open(item, videoId, audioId).play(1));
  }

  /**
   * Plays an item for a disc's menu, from an entry point or for -1 from its start. The picture
   * before stays until the item has one of its own.
   */
  void follow(Media.Playable item, int entryPoint) {
    pendingSeek = null;
    Programme old = programme;
    boolean again = old != null && old.item().equals(item);
    if (old != null && again && old.isMotionless() && motion() == Motion.ENDED) {
      return;
    }
    if (!again) {
      unload();
      outputs.screen.forgetDropped();
      attempt(() -> open(item, idIfIn(item, wantedVideoId), idIfIn(item, wantedAudioId)));
    }
    move(
        now -> {
          long startUs = entryPoint <= 0 ? 0 : item.track().entryPointUs(entryPoint);
          if (startUs < 0) {
            warn(
                Objects.requireNonNull(programme),
                "an entry point has no picture, so it plays from its start");
          }
          if (again || startUs > 0) {
            now.seek(startUs, true);
          }
          now.play(1);
        });
  }

  /** Sets the streams that {@link #follow} takes where an item has them; -1 for the usual one. */
  void prefer(int videoId, int audioId) {
    wantedVideoId = videoId;
    wantedAudioId = audioId;
  }

  /** Goes to a time, or unless {@code exact} to the I-picture before it, with the next move. */
  void seek(long timeUs, boolean exact) {
    if (programme != null && programme.isSeekable()) {
      pendingSeek = new Seek(Math.max(0, timeUs), exact);
    }
  }

  void setVideoSettings(VideoSettings settings) {
    this.settings = settings;
    settingsPending = true;
  }

  void setRoute(Route route) {
    this.route = route;
    attempt(this::followRoute);
  }

  void setAudioStream(int id) {
    Programme old = programme;
    if (old != null
        && old.isSeekable()
        && old.audioStreams().stream().anyMatch(stream -> stream.id() == id)) {
      wantedAudioId = id;
      attempt(() -> resume(Programme.choose(old.item(), old.summary(), idOf(old.video()), id)));
    }
  }

  /** Gives the transport, if there is one, a command after those that were put off. */
  void move(Move move) {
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

  /** See {@link Transport#tick}. */
  long tick(Mix mix, long stopUs) {
    long[] sleepUs = {Player.IDLE};
    attempt(this::takeSurvey);
    move(now -> sleepUs[0] = now.tick(mix, stopUs));
    sayLosses();
    return survey == null ? sleepUs[0] : Math.min(sleepUs[0], SURVEY_POLL_US);
  }

  /** Lets go of the item, and leaves its picture on the screen. */
  void unload() {
    disconnect();
    if (survey != null) {
      survey.cancel();
    }
    programme = null;
    survey = null;
    failure = null;
    pendingSeek = null;
    losses = new LossNews();
  }

  /** Stops the item for a cause. */
  void fail(IOException cause) {
    unload();
    outputs.screen.clear();
    failure = cause;
  }

  private Transport open(Media.Playable item, int videoId, int audioId) throws IOException {
    Track track = item.track();
    boolean quick = Survey.isQuick(track);
    Transport now = load(Programme.choose(item, quick ? track.summary() : null, videoId, audioId));
    if (!quick && track.isSeekable()) {
      survey = Survey.start(track::summary);
    }
    return now;
  }

  private void takeSurvey() throws IOException {
    Programme old = programme;
    Survey<TrackSummary> done = survey;
    if (done == null || !done.isDone() || old == null || transport == null) {
      return;
    }
    survey = null;
    TrackSummary summary;
    try {
      summary = done.result();
    } catch (IOException e) {
      // What lies before the fault can still be played.
      warn(old, Failure.about("its length is unknown", e).getMessage());
      return;
    }
    Programme whole = Programme.choose(old.item(), summary, idOf(old.video()), idOf(old.audio()));
    if (idOf(whole.video()) != idOf(old.video()) || idOf(whole.audio()) != idOf(old.audio())) {
      resume(whole);
    } else {
      programme = whole;
      transport.setDurationUs(summary.durationUs());
      followRoute();
    }
  }

  private void sayLosses() {
    Programme now = programme;
    if (now != null) {
      losses.in(now.item().track().losses()).forEach(loss -> warn(now, loss));
    }
  }

  /** Only a disc's tracks have names. */
  private void warn(Programme about, @Nullable String line) {
    if (line != null) {
      warnings.add(
          about.item().track().name().isEmpty() ? line : about.item().label() + ": " + line);
    }
  }

  private void followRoute() throws IOException {
    if (programme != null
        && programme.isSeekable()
        && programme.takesChip(route) != isThroughChip()) {
      resume(programme);
    }
  }

  /** Goes on with other streams or another decoder from the same place, at the same pace. */
  private void resume(Programme changed) throws IOException {
    long positionUs = positionUs();
    Motion motion = motion();
    int slowness = slowness();
    Transport now = load(changed);
    now.seek(positionUs, true);
    if (motion == Motion.PLAYING) {
      now.play(slowness);
    } else {
      now.setSlowness(slowness);
    }
    if (motion == Motion.ENDED) {
      now.end();
    }
  }

  private Transport load(Programme chosen) throws IOException {
    disconnect();
    Transport now = outputs.connect(chosen, route, settings);
    transport = now;
    programme = chosen;
    settingsPending = false;
    warn(chosen, chosen.whyNoVideo());
    warn(chosen, chosen.whyNoSound());
    return now;
  }

  private void disconnect() {
    Transport old = transport;
    transport = null;
    try {
      if (old != null) {
        old.close();
      }
    } catch (IOException e) {
      warn(Objects.requireNonNull(programme), Failure.about("it cannot be closed", e).getMessage());
    }
  }

  private void attempt(Work work) {
    try {
      work.run();
    } catch (IOException e) {
      fail(e);
    } catch (OutOfMemoryError e) {
      fail(new IOException(Faults.describe(e), e));
    }
  }

  private static int idIfIn(Media.Playable item, int id) throws IOException {
    return id >= 0 && item.track().streams().stream().anyMatch(stream -> stream.id() == id)
        ? id
        : -1;
  }

  private static int idOf(@Nullable StreamInfo stream) {
    return stream == null ? -1 : stream.id();
  }
}
