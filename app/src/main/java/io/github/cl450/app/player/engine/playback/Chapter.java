package io.github.cl450.app.player.engine.playback;

import io.github.cl450.mpeg.Track;
import java.io.IOException;

/**
 * The stretch between two entry points in which a time lies.
 *
 * @param index that of its entry point, from 0
 * @param previousUs where the chapter before starts, or -1 if it is the first
 * @param nextUs where the one after starts, or -1 if it is the last
 */
public record Chapter(int index, long previousUs, long nextUs) {
  /** The chip's stamps and the track's times may round differently. */
  private static final long SLACK_US = 5_000;

  static Chapter at(Track track, long timeUs) throws IOException {
    long previousUs = -1;
    long startUs = 0;
    for (int index = 0; ; index++) {
      long nextUs = track.entryPointUs(index + 1);
      if (nextUs < 0 || nextUs > timeUs + SLACK_US) {
        return new Chapter(index, previousUs, nextUs);
      }
      if (nextUs > startUs) {
        previousUs = startUs;
        startUs = nextUs;
      }
    }
  }
}
