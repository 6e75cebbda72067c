package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the one item that is loaded, through changes of decoder and of stream. What stops the item
 * becomes its {@link #failure}.
 */
final class Deck {
  /** Up to this size a track's headers are all read before it starts; above, while it plays. */
  private static final long QUICK_SURVEY_BYTES = 32 << 20;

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
  private int lossesSaid;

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

  /** Plays an item from its start, with the streams that {@link Programme#choose} takes. */
  void start(Media.Item item, int videoId, int audioId) {
    unload();
    outputs.screen.clear();
    attempt(
        () -> {
          Track track = item.track();
          boolean quick = track.isSeekable() && track.size() <= QUICK_SURVEY_BYTES;
          load(Programme.choose(item, quick ? track.summary() : null, videoId, audioId)).play(1);
          if (!quick && track.isSeekable()) {
            survey = new Survey<>(track::summary);
          }
        });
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

  /** Does what is due, and gives the microseconds until more will be, or {@link Player#IDLE}. */
  long tick(Mix mix) {
    long[] sleepUs = {Player.IDLE};
    attempt(this::takeSurvey);
    move(now -> sleepUs[0] = now.tick(mix));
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
    lossesSaid = 0;
  }

  /** Stops the item for a cause. */
  void fail(IOException cause) {
    unload();
    outputs.screen.clear();
    failure = cause;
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
      List<String> losses = now.item().track().losses();
      for (; lossesSaid < losses.size(); lossesSaid++) {
        warn(now, losses.get(lossesSaid));
      }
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

  private static int idOf(@Nullable StreamInfo stream) {
    return stream == null ? -1 : stream.id();
  }
}
