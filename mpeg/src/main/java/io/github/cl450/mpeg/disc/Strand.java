package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.CdIFiles.CdIFile;
import io.github.cl450.mpeg.disc.sector.Sector;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The MPEG sectors of one channel of one file of a CD-i: its video and its sound alike. */
final class Strand {
  final @Nullable CdIFile file;
  final int fileNumber;
  final int channel;
  final boolean startsWhole;

  private int[] slots = new int[64];
  private int count;
  private boolean video;
  private int audioStreams;
  private int firstAudio = -1;

  Strand(@Nullable CdIFile file, Sector first, boolean startsWhole) {
    this.file = file;
    this.startsWhole = startsWhole;
    fileNumber = first.fileNumber();
    channel = first.channel();
  }

  void add(int slot, byte[] data) {
    slots = count < slots.length ? slots : Arrays.copyOf(slots, 2 * count);
    slots[count++] = slot;
    for (int at = SectorPackets.first(data); at >= 0; at = SectorPackets.next(data, at)) {
      video |= SectorPackets.isVideo(data, at);
      int stream = SectorPackets.audioStream(data, at);
      if (stream >= 0) {
        firstAudio = audioStreams == 0 ? slot : firstAudio;
        audioStreams |= 1 << stream;
      }
    }
  }

  int[] slots() {
    return Arrays.copyOf(slots, count);
  }

  int first() {
    return slots[0];
  }

  int last() {
    return slots[count - 1];
  }

  boolean has(int slot) {
    return Arrays.binarySearch(slots, 0, count, slot) >= 0;
  }

  /** A bit for each of the 32 audio streams that it has packets of. */
  int audioStreams() {
    return audioStreams;
  }

  /** The first slot with sound, or -1. */
  int firstAudio() {
    return firstAudio;
  }

  /** Whether it is sound alone, and another has pictures that take turns with it. */
  boolean accompanies(Strand film) {
    return !video
        && audioStreams != 0
        && film.video
        && fileNumber == film.fileNumber
        && Objects.equals(file, film.file)
        && first() < film.last()
        && film.first() < last();
  }
}
