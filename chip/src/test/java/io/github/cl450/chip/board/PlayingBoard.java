package io.github.cl450.chip.board;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A chip with a {@link Playback}, and an eye on the middle of its video bus. */
final class PlayingBoard {
  final Cl450 chip = new Cl450();
  final List<Rule> broken = new ArrayList<>();
  final Playback playback;
  private final SyncGenerator sync;
  private final int[] pixels;

  PlayingBoard(Track track, TvStandard tv, Feeder.Transfer transfer) throws IOException {
    sync = new SyncGenerator(chip, tv);
    pixels = new int[tv.lineVclks() / 2 - 16];
    chip.setListener(
        new ChipListener() {
          @Override
          public void ruleBroken(Rule rule) {
            broken.add(rule);
          }
        });
    Driver driver = new Driver(chip);
    driver.boot();
    driver.setVideoFormat(tv);
    driver.setColorMode(ColorMode.RGB);
    driver.setBorder(0, 0, 0);
    playback = new Playback(chip, track.openCodedVideo(ReadOptions.DEFAULT), transfer);
  }

  /** Runs a field, and gives the level of green in the middle of its picture. */
  int runField() throws IOException {
    for (boolean last = false; !last; ) {
      last = sync.runLine();
      if (sync.line() == sync.tv().fieldLines() / 2 + 8) {
        chip.readLine(pixels, 0, pixels.length);
      }
      playback.service();
    }
    return (pixels[pixels.length - 1] >> 8) & 0xFF;
  }
}
