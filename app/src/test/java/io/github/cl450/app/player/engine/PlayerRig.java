package io.github.cl450.app.player.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.app.player.engine.sound.Speakers;
import io.github.cl450.mpeg.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A player on a clock and a sound card that the test moves, with an eye on its screen. */
final class PlayerRig implements AudioLine {
  final List<String> notices = new ArrayList<>();

  /** The number of each picture that was shown, for the clips in which luminance gives it. */
  final List<Integer> shown = new ArrayList<>();

  final Player player;
  double cardSpeed = 1;
  boolean watching = true;
  long heardFrames;
  int peak;

  /** The samples that were last written, left and right by turns. */
  short[] written = {};

  int openLines;
  private long wallUs;
  private int rate;
  private double queued;

  PlayerRig(boolean withSound) {
    player =
        new Player(
            new Speakers(
                sampleRate -> {
                  if (!withSound) {
                    throw new IOException("there is no sound device");
                  }
                  rate = sampleRate;
                  openLines++;
                  return this;
                },
                () -> wallUs,
                notices::add,
                () -> Runnable::run,
                0),
            () -> wallUs,
            notices::add);
    player
        .screen()
        .setViewer(
            () -> {
              if (watching && player.screen().take() != null) {
                shown.add(picture());
              }
            });
  }

  PlayerRig open(String fixture, Route route) {
    player.deck().setRoute(route);
    player.open(Request.of(Fixtures.path(fixture)));
    return this;
  }

  /** Lets time pass, waking the player when it asks to be. */
  void run(long ms) {
    for (long endUs = wallUs + 1000 * ms; wallUs < endUs; ) {
      long stepUs = Math.min(Math.max(player.tick(), 500), endUs - wallUs);
      double taken = Math.min(queued, (double) stepUs * 1e-6 * rate * cardSpeed);
      heardFrames += (long) Math.ceil(queued) - (long) Math.ceil(queued - taken);
      queued -= taken;
      wallUs += stepUs;
    }
    player.tick();
  }

  Screen.View view() {
    return player.screen().take();
  }

  int picture() {
    BufferedImage image = view().image();
    int level = image.getRGB(image.getWidth() / 2, image.getHeight() / 2) & 0xFF;
    return Math.round(level * 219f / 255 / 2);
  }

  Status status() {
    return player.status();
  }

  /** Like a real card's, it moves in steps. */
  @Override
  public int queuedFrames() {
    return (int) Math.ceil(queued / 256) * 256;
  }

  @Override
  public int freeFrames() {
    return rate / 4 - queuedFrames();
  }

  @Override
  public void write(short[] samples, int frames) {
    assertThat(frames).isLessThanOrEqualTo(freeFrames());
    queued += frames;
    written = Arrays.copyOf(samples, 2 * frames);
    for (int i = 0; i < 2 * frames; i++) {
      peak = Math.max(peak, Math.abs(samples[i]));
    }
  }

  @Override
  public void flush() {
    queued = 0;
  }

  @Override
  public void close() {
    flush();
    openLines--;
  }
}
