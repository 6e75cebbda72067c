package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.sector.RippedAsAudio;
import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track of an image that is not audio, whatever its label.
 *
 * @param number from 1
 * @param sectors from its INDEX 01, or a first track's from its gap; null if its file is missing
 */
public record DataTrack(int number, @Nullable Sectors sectors) {
  /**
   * Adds a track, unless it is labelled audio and its sectors agree. Give a first track with that
   * label from the start of its gap, where a CD-i Ready disc has its data.
   */
  public static void add(List<DataTrack> tracks, int number, Sectors sectors, boolean labelledAudio)
      throws IOException {
    Sectors data = labelledAudio ? RippedAsAudio.dataIn(sectors) : sectors;
    if (data != null) {
      tracks.add(new DataTrack(number, data));
    }
  }
}
