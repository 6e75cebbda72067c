package io.github.cl450.mpeg.audio.frame;

import io.github.cl450.mpeg.audio.AudioHeader;
import org.jspecify.annotations.Nullable;

/** Tells an audio elementary stream from other files, some of which hold audio frames too. */
final class AudioProbe {
  private static final int CONVINCING_FRAMES = 4;

  /** What may be left of a frame that the end of the probed bytes cuts. */
  private static final int MAX_TAIL = HeaderWord.MAX_FRAME_LENGTH;

  private AudioProbe() {}

  private static long leadingTagLength(byte[] data, int offset, int length) {
    Backlog bytes = new Backlog();
    bytes.write(data, offset, length);
    long at = 0;
    while (at < length) {
      int tag = Tags.length(bytes, (int) at);
      if (tag == 0) {
        break;
      }
      at += tag;
    }
    return at;
  }

  static @Nullable AudioHeader firstHeader(byte[] data, int offset, int length) {
    long tags = leadingTagLength(data, offset, length);
    AudioFramer framer = new AudioFramer();
    framer.write(data, offset, length);
    framer.end();
    if (!framer.nextFrameOrTagFrame()) {
      return null;
    }
    AudioHeader first = framer.header();
    int start = (int) framer.position();
    if (hasContainerStartCode(data, offset + (int) tags, offset + start)) {
      return null;
    }
    // Anything periodic, such as a tone in PCM, can pass for free format unless it starts the file.
    boolean freeFormat = (data[offset + start + 2] & 0xF0) == 0;
    if (freeFormat && start != tags) {
      return null;
    }
    int frames = 0;
    long covered = 0;
    boolean unbroken = start == tags;
    do {
      unbroken &= framer.position() == start + covered && !framer.headerLost();
      covered += framer.length();
      frames++;
      if (unbroken && frames == CONVINCING_FRAMES) {
        return first;
      }
    } while (framer.nextFrameOrTagFrame());
    int rest = (int) (length - start - covered);
    if (unbroken) {
      // A stream of very few frames. One alone in free format could be anything.
      boolean measured = frames > 1 || !freeFormat;
      boolean closed = leadingTagLength(data, offset + length - rest, rest) >= rest;
      return measured && (closed || (frames > 1 && rest < MAX_TAIL)) ? first : null;
    }
    // In a container, other data keeps coming between the frames.
    return frames >= CONVINCING_FRAMES && covered >= 4L * rest ? first : null;
  }

  static int loneRun(byte[] data, int length) {
    AudioFramer framer = new AudioFramer();
    framer.write(data, 0, length);
    framer.end();
    int frames = 0;
    int run = 0;
    int longest = 0;
    int start = -1;
    int best = -1;
    while (framer.nextFrameOrTagFrame()) {
      frames++;
      run = framer.followsGap() || framer.headerLost() ? 0 : run;
      start = run == 0 ? (int) framer.position() : start;
      run = HeaderWord.isFreeFormat(framer.headerWord()) ? 0 : run + 1;
      best = run > longest ? start : best;
      longest = Math.max(longest, run);
    }
    // In a container, other data keeps coming between the frames.
    boolean lone = longest >= CONVINCING_FRAMES && 4L * longest >= 3L * frames;
    return lone && !hasContainerStartCode(data, 0, best) ? best : -1;
  }

  /** Whether a sequence header, a pack or an audio packet starts in the range. */
  private static boolean hasContainerStartCode(byte[] data, int from, int to) {
    int last = -1;
    for (int i = from; i < to; i++) {
      last = last << 8 | (data[i] & 0xFF);
      if (last == 0x1B3 || last == 0x1BA || (last & ~0x1F) == 0x1C0) {
        return true;
      }
    }
    return false;
  }
}
