package io.github.cl450.app.player.engine.playback;

import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.mpeg.Track;
import java.io.IOException;

/**
 * Holds at most one {@link Reel}, and the choices that outlast it. No command throws: what stops a
 * track becomes the {@link #state}. With no track, a command does nothing.
 */
public final class Deck {
  /** What {@link #tick} gives when only a command can change anything. */
  public static final long IDLE = Long.MAX_VALUE;

  /** As a time at which to stop: none. */
  public static final long NEVER = Long.MAX_VALUE;

  private sealed interface Slot {}

  private record Holding(Reel reel) implements Slot {}

  private record Vacant(DeckState why) implements Slot {}

  private interface Work {
    void on(Reel reel) throws IOException;
  }

  private final Outputs outputs;
  private final Warnings warnings;
  private Slot slot = new Vacant(new DeckState.Empty());
  private Wish preferred = Wish.NONE;
  private VideoSettings settings = VideoSettings.DEFAULT;
  private Route route = Route.AUTOMATIC;

  public Deck(Outputs outputs, Warnings warnings) {
    this.outputs = outputs;
    this.warnings = warnings;
  }

  public DeckState state() {
    return slot instanceof Holding holding ? holding.reel.state() : ((Vacant) slot).why;
  }

  public Route route() {
    return route;
  }

  /** The chapter that it is in; the only one if nothing is loaded. */
  public Chapter chapter() {
    try {
      if (state() instanceof DeckState.Loaded now) {
        return Chapter.at(now.programme().track(), now.positionUs());
      }
    } catch (IOException e) {
      fail(e);
    }
    return new Chapter(0, -1, -1);
  }

  /** Plays a track from its start. */
  public void start(Track track, Wish streams) {
    outputs.screen().clear();
    load(track, streams, false);
    play(1);
  }

  /**
   * Plays a track for a disc's menu, from an entry point or for -1 from its start. The picture
   * before stays until the track has one of its own.
   */
  public void follow(Track track, int entryPoint) {
    Programme old = state().programme();
    boolean again = old != null && old.track().equals(track);
    if (old != null && again && old.isMotionless() && state().motion() == Motion.ENDED) {
      return;
    }
    if (!again) {
      outputs.screen().forgetDropped();
      load(track, preferred, true);
    }
    attempt(reel -> reel.playFrom(entryPoint, again));
  }

  /** Sets the streams that {@link #follow} takes where a track has them. */
  public void prefer(Wish streams) {
    preferred = streams;
  }

  public void move(Move move) {
    attempt(reel -> reel.transport().obey(move));
  }

  /** Plays so many times slower: 1 to 8, or the nearest of those. */
  public void play(int slowness) {
    attempt(reel -> reel.transport().play(Math.max(1, Math.min(slowness, 8))));
  }

  /** Goes to a time, or unless {@code exact} to the I-picture before it, which is quicker. */
  public void seek(long timeUs, boolean exact) {
    attempt(reel -> reel.seek(timeUs, exact));
  }

  public void setVideoSettings(VideoSettings wanted) {
    settings = wanted;
    attempt(reel -> reel.configure(wanted));
  }

  /** Changes the decoder, and keeps the place. */
  public void setRoute(Route wanted) {
    route = wanted;
    attempt(reel -> reel.setRoute(wanted));
  }

  /** Changes the sound, and keeps the place. */
  public void setAudioStream(int id) {
    attempt(
        reel ->
            preferred =
                reel.setAudioStream(id) ? Wish.streams(preferred.videoId(), id) : preferred);
  }

  /**
   * Does what is due, and gives the microseconds until more will be. Play pauses at {@code stopUs},
   * with the picture before it.
   */
  public long tick(Mix mix, long stopUs) {
    try {
      return slot instanceof Holding holding ? holding.reel.tick(mix, stopUs) : IDLE;
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
      return IDLE;
    }
  }

  /** Lets go of the track, and leaves its picture on the screen. */
  public void unload() {
    if (slot instanceof Holding holding) {
      holding.reel.close();
    }
    slot = new Vacant(new DeckState.Empty());
  }

  /** Stops the track for a cause. */
  public void fail(Throwable cause) {
    unload();
    outputs.screen().clear();
    slot = new Vacant(new DeckState.Failed(Faults.toFailure(cause)));
  }

  private void load(Track track, Wish streams, boolean wherePresent) {
    unload();
    try {
      Wish wish =
          wherePresent
              ? Wish.streams(idIfIn(track, streams.videoId()), idIfIn(track, streams.audioId()))
              : streams;
      slot = new Holding(new Reel(outputs, warnings, track, wish, route, settings));
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
    }
  }

  private void attempt(Work work) {
    try {
      if (slot instanceof Holding holding) {
        work.on(holding.reel);
      }
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
    }
  }

  private static int idIfIn(Track track, int id) throws IOException {
    return id >= 0 && track.streams().stream().anyMatch(stream -> stream.id() == id) ? id : -1;
  }
}
