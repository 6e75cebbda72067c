package io.github.cl450.chip.cd32;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.board.Driver;
import java.util.Arrays;
import java.util.List;

/**
 * As Commodore's driver does, it starts the sound before Play, feeds on interrupts, takes the SCR
 * from the audio stamps, and restores the SCR after a pause.
 */
class InterruptHost extends Amiga {
  private static final int FULL_BYTES = 43_008;
  private static final int BURST_BYTES = 72;

  /** How often a stamp was on time, and went to the SCR. */
  int clockSettings;

  private final List<Movie.Pack> video;
  private final List<Movie.Pack> audio;
  private final long[] stamps = new long[64];
  private int nextVideo;
  private int nextAudio;
  private int videoByte;
  private long lastPts;
  private long lastTicks;
  private boolean clockIsSet;
  private long pausedScr;

  InterruptHost(Movie movie) {
    video = movie.of(Movie.VIDEO);
    audio = movie.of(Movie.AUDIO);
    start();
    cl450.setInterruptMask(Interrupt.RDY, Interrupt.UND, Interrupt.ERR);
    begin();
    resume();
  }

  final void pause() {
    set(1, 0);
    cl450.pause();
    pausedScr = cl450.readScr();
  }

  final void resume() {
    lastPts = -1;
    cl450.writeScr(pausedScr); // the counter runs on in a pause
    set(1, 1);
    cl450.play();
  }

  /** Goes on from the first packet of each stream with this stamp or a later one. */
  final void seek(long pts) {
    pause();
    cl450.flushBitstream(Driver.Resume.I_PICTURE, false);
    startAudio();
    nextVideo = firstAt(video, pts);
    nextAudio = firstAt(audio, pts);
    begin();
    resume();
  }

  private static int firstAt(List<Movie.Pack> sectors, long pts) {
    return (int) sectors.stream().takeWhile(sector -> sector.pts < pts).count();
  }

  private void begin() {
    Arrays.fill(stamps, -1);
    clockIsSet = false;
    videoByte = -1;
    feedAudio();
  }

  @Override
  final void serve() {
    if (!module.interruptRequest()) {
      return;
    }
    serveAudio();
    if (get(18) < 32) {
      feedAudio();
    }
    if (cl450.acknowledgeInterrupt() != 0) {
      feedVideo();
    }
  }

  private void serveAudio() {
    if ((module.read(BOARD) & 0x4000) != 0) {
      return;
    }
    get(4);
    int status = get(5);
    if ((status & 0x20) != 0 && stamps[get(19)] < 0) {
      stamps[get(19)] = (long) get(15) << 24 | get(14) << 16 | get(13) << 8 | get(12);
    }
    int played = (get(20) + 63) % 64;
    if ((status & 1) != 0 && stamps[played] >= 0) {
      setClock(stamps[played]);
      stamps[played] = -1;
    }
  }

  private void setClock(long pts) {
    long elapsed = (ticks - lastTicks) * 90_000 / Cl450.GCLK_HZ;
    if (lastPts >= 0 && Math.abs(pts - lastPts - elapsed) <= 90) {
      cl450.writeScr(pts);
      clockIsSet = true;
      clockSettings++;
    }
    lastPts = pts;
    lastTicks = ticks;
  }

  private void feedAudio() {
    while (nextAudio < audio.size() && get(18) < 48) {
      byte[] bytes = audio.get(nextAudio++).bytes;
      for (int at = 0; at < bytes.length; at += BURST_BYTES) {
        send(bytes, at, Math.min(at + BURST_BYTES, bytes.length));
        serveAudio();
      }
      send(new byte[1], 0, bytes.length & 1);
    }
  }

  private void feedVideo() {
    while (nextVideo < video.size() && cl450.inquireBufferFullness() < FULL_BYTES) {
      Movie.Pack sector = video.get(nextVideo++);
      byte[] payload = sector.payload();
      cl450.newPacket(
          (payload.length + (videoByte < 0 ? 1 : 0)) & ~1, clockIsSet ? sector.pts : -1);
      for (int at = 0; at < payload.length; at++) {
        if (at % 20 == 0 && !cflevel()) {
          throw new AssertionError("CFLEVEL is low, and the driver would wait for ever");
        }
        if (videoByte >= 0) {
          write(CMEM, videoByte << 8 | (payload[at] & 0xFF));
        }
        videoByte = videoByte < 0 ? payload[at] & 0xFF : -1;
      }
    }
  }
}
