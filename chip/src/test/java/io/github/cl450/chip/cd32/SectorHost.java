package io.github.cl450.chip.cd32;

import io.github.cl450.chip.Cl450;

/** Feeds 75 sectors a second, with no flow control and no NewPacket, as the AROS driver does. */
final class SectorHost extends Amiga {
  private final Movie movie;
  private int next;
  private int videoByte = -1;

  SectorHost(Movie movie) {
    this.movie = movie;
    start();
    cl450.play();
    set(1, 1);
  }

  @Override
  void serve() {
    if (module.interruptRequest()) {
      get(4);
      get(5);
    }
    if (next == movie.sectors.size() || 75 * ticks < (long) next * Cl450.GCLK_HZ) {
      return;
    }
    Movie.Pack sector = movie.sectors.get(next++);
    if (sector.stream == Movie.AUDIO) {
      send(sector.bytes, 0, sector.bytes.length);
    } else if (sector.stream == Movie.VIDEO) {
      for (byte value : sector.payload()) {
        if (videoByte >= 0) {
          write(CMEM, videoByte << 8 | (value & 0xFF));
        }
        videoByte = videoByte < 0 ? value & 0xFF : -1;
      }
    }
    if (next == movie.sectors.size()) {
      send(new byte[1], 0, 1);
    }
  }
}
