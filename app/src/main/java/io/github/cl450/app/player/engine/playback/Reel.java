package io.github.cl450.app.player.engine.playback;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Wish;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A track from its loading to its unloading, through changes of decoder and of stream. */
final class Reel {
  /** A survey is looked at this often. */
  private static final long SURVEY_POLL_US = 100_000;

  private record Seek(long timeUs, boolean exact) {}

  private final Outputs outputs;
  private final Warnings warnings;
  private final Track track;
  private final LossNews losses = new LossNews();
  private Route route;
  private VideoSettings settings;
  private Transport transport;

  /** Null once the length is known, or if it never will be. */
  private @Nullable Survey<TrackSummary> survey;

  // Of a burst of these, as from a slider, only the last is carried out.
  private @Nullable Seek pendingSeek;
  private boolean settingsPending;

  Reel(
      Outputs outputs,
      Warnings warnings,
      Track track,
      Wish wish,
      Route route,
      VideoSettings settings)
      throws IOException {
    this.outputs = outputs;
    this.warnings = warnings;
    this.track = track;
    this.route = route;
    this.settings = settings;
    boolean quick = Survey.isQuick(track);
    transport = connect(Programme.choose(track, quick ? track.summary() : null, wish));
    survey = !quick && track.isSeekable() ? Survey.start(track::summary) : null;
  }

  DeckState.Loaded state() {
    return new DeckState.Loaded(
        transport.programme(),
        transport.motion(),
        pendingSeek != null ? pendingSeek.timeUs() : transport.positionUs(),
        transport.slowness(),
        transport.isThroughChip(),
        transport.isAtStop() && pendingSeek == null);
  }

  /** The transport, once it has done what was put off. */
  Transport transport() throws IOException {
    Seek seek = pendingSeek;
    pendingSeek = null;
    if (settingsPending) {
      settingsPending = false;
      transport.configure(settings);
    }
    if (seek != null) {
      transport.seek(seek.timeUs(), seek.exact());
    }
    return transport;
  }

  void seek(long timeUs, boolean exact) {
    pendingSeek = track.isSeekable() ? new Seek(Math.max(0, timeUs), exact) : null;
  }

  /** Plays from an entry point, or for -1 from the start. */
  void playFrom(int entryPoint, boolean again) throws IOException {
    pendingSeek = null;
    long startUs = entryPoint <= 0 ? 0 : track.entryPointUs(entryPoint);
    if (startUs < 0) {
      warn("an entry point has no picture, so it plays from its start");
    }
    if (again || startUs > 0) {
      transport().seek(startUs, true);
    }
    transport().play(1);
  }

  void configure(VideoSettings wanted) {
    settings = wanted;
    settingsPending = true;
  }

  void setRoute(Route wanted) throws IOException {
    route = wanted;
    if (track.isSeekable() && transport.programme().takesChip(route) != transport.isThroughChip()) {
      reconnect(transport.programme());
    }
  }

  /** Tells whether it could change to that stream. */
  boolean setAudioStream(int id) throws IOException {
    Programme old = transport.programme();
    boolean possible =
        track.isSeekable() && old.audioStreams().stream().anyMatch(stream -> stream.id() == id);
    if (possible) {
      reconnect(Programme.choose(track, old.summary(), Wish.streams(old.wish().videoId(), id)));
    }
    return possible;
  }

  /** See {@link Deck#tick}. */
  long tick(Mix mix, long stopUs) throws IOException {
    if (survey != null && survey.isDone()) {
      take(survey);
    }
    long sleepUs = transport().tick(mix, stopUs);
    for (Loss loss : losses.in(track.lostSectors())) {
      warn(loss.description());
    }
    return survey == null ? sleepUs : Math.min(sleepUs, SURVEY_POLL_US);
  }

  void close() {
    if (survey != null) {
      survey.cancel();
    }
    disconnect();
  }

  private void take(Survey<TrackSummary> done) throws IOException {
    survey = null;
    TrackSummary summary;
    try {
      summary = done.result();
    } catch (IOException e) {
      // What lies before the fault can still be played.
      warn(Failure.about("its length is unknown", e).getMessage());
      return;
    }
    Wish before = transport.programme().wish();
    Programme whole = Programme.choose(track, summary, before);
    if (whole.wish().equals(before)) {
      transport.update(whole);
      setRoute(route);
    } else {
      reconnect(whole);
    }
  }

  /** Goes on with other streams or another decoder from the same place, at the same pace. */
  private void reconnect(Programme changed) throws IOException {
    DeckState was = state();
    disconnect();
    transport = connect(changed);
    transport.takeOver(was.positionUs(), was.motion(), was.slowness());
  }

  private Transport connect(Programme chosen) throws IOException {
    Transport connected = outputs.connect(chosen, route, settings);
    settingsPending = false;
    warn(chosen.whyNoVideo());
    warn(chosen.whyNoSound());
    return connected;
  }

  private void disconnect() {
    try {
      transport.close();
    } catch (IOException e) {
      warn(Failure.about("it cannot be closed", e).getMessage());
    }
  }

  /** Only a disc's tracks have names. */
  private void warn(@Nullable String line) {
    if (line != null) {
      warnings.add(track.name().isEmpty() ? line : Words.label(track) + ": " + line);
    }
  }
}
