package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.audio.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The player without its window. It has no thread and no clock of its own: one thread gives it
 * commands and calls {@link #tick}. Whatever goes wrong becomes the message of its {@link Status}.
 */
public final class Player {
  /** What {@link #tick} gives when only a command can change anything. */
  public static final long IDLE = Transport.IDLE;

  private final Outputs outputs;
  private final Warnings warnings;
  private final Deck deck;

  private @Nullable MpegFile file;
  private @Nullable Media media;
  private String name = "";
  private Mix mix = Mix.DEFAULT;
  private boolean loop;

  /**
   * A player with nothing open.
   *
   * @param wallUs a clock that never goes back
   * @param notices takes each warning as it comes
   */
  public Player(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    outputs = new Outputs(device, wallUs, notices);
    warnings = new Warnings(notices);
    deck = new Deck(outputs, warnings);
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
    IOException failure = deck.failure();
    return new Status(
        media,
        deck.programme(),
        deck.motion(),
        deck.positionUs(),
        deck.slowness(),
        mix,
        loop,
        deck.route(),
        deck.isThroughChip(),
        outputs.screen.dropped(),
        opening,
        failure == null ? null : Failure.about(name, failure).getMessage(),
        Stream.concat(Stream.ofNullable(outputs.speakers.fault()), warnings.lines().stream())
            .toList());
  }

  /** Closes what is open, and plays this. */
  public void open(Request request) {
    close();
    name = request.name();
    try {
      Path path = request.path();
      MpegFile opened = path == null ? MpegFile.open(System.in) : MpegFile.open(path);
      file = opened;
      media = Media.of(name, opened);
      opened.warnings().forEach(warnings::add);
      deck.start(media.find(request), request.videoId(), request.audioId());
    } catch (IOException e) {
      deck.fail(e);
    }
  }

  /** Plays an item of the open file. */
  public void select(Media.Item item) {
    if (media != null && media.items().contains(item)) {
      deck.start(item, -1, -1);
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
    deck.move(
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
    deck.move(now -> now.play(Math.max(1, Math.min(slowness, 8))));
  }

  /** Pauses, or if it is paused goes on by a picture. */
  public void step() {
    deck.move(Transport::step);
  }

  /** Pauses at the picture before. */
  public void stepBack() {
    deck.move(Transport::stepBack);
  }

  /** Scans, or plays if it already scans that way. */
  public void scan(boolean forward) {
    deck.move(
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
    deck.seek(timeUs, exact);
  }

  public void seekBy(long offsetUs) {
    seek(deck.positionUs() + offsetUs, true);
  }

  /** Sets the volume, 0 to 100 or the nearest of those, and ends muting. */
  public void setVolume(int percent) {
    mix = new Mix(percent, false, mix.channel());
  }

  public void setMuted(boolean muted) {
    mix = new Mix(mix.volume(), muted, mix.channel());
  }

  /** Sets what both speakers get, from now on and for every track. */
  public void setChannel(Channel channel) {
    mix = new Mix(mix.volume(), mix.muted(), channel);
  }

  public void setLoop(boolean loop) {
    this.loop = loop;
  }

  public void setVideoSettings(VideoSettings settings) {
    deck.setVideoSettings(settings);
  }

  /** Changes the decoder, and keeps the place. */
  public void setRoute(Route route) {
    deck.setRoute(route);
  }

  /** Changes the sound, and keeps the place. */
  public void setAudioStream(int id) {
    deck.setAudioStream(id);
  }

  /** Does what is due, and gives the microseconds until more will be, or {@link #IDLE}. */
  public long tick() {
    boolean ended = deck.motion() == Motion.ENDED;
    long sleepUs = deck.tick(mix);
    if (!ended && deck.motion() == Motion.ENDED) {
      goOnAfterEnd();
      return 0;
    }
    return sleepUs;
  }

  /** Closes the file and the sound device. The player can open another. */
  public void close() {
    deck.unload();
    outputs.screen.clear();
    warnings.clear();
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      warnings.add(Failure.about(name + " cannot be closed", e).getMessage());
    }
    file = null;
    media = null;
  }

  /** Stops the track after a fault of the player's own. */
  void abandon(Throwable fault) {
    deck.fail(new IOException(Faults.describe(fault), fault));
  }

  private Media.@Nullable Item neighbour(int places) {
    Programme programme = deck.programme();
    return media == null || programme == null ? null : media.neighbour(programme.item(), places);
  }

  private void goOnAfterEnd() {
    Programme programme = deck.programme();
    Media.Item next = neighbour(1);
    if (programme == null || programme.item().still()) {
      return;
    }
    if (loop) {
      deck.move(now -> now.play(now.slowness()));
    } else if (next != null && !next.still()) {
      deck.start(next, -1, -1);
    }
  }
}
