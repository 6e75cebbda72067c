package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.audio.core.Crc;
import io.github.cl450.mpeg.audio.frame.AudioFramer;

/**
 * Decides whether a frame's crc_check shows damage.
 *
 * <p>Some encoders write a wrong CRC in every frame, so a failure counts only if a neighbouring
 * frame passes. A longer memory would make the output depend on where decoding began.
 */
final class CrcCheck {
  private final Crc crc = new Crc();
  private boolean previousPassed;

  /** Whether the framer's current frame is to be concealed. Call it once a frame. */
  boolean condemns(AudioFramer frame) {
    boolean afterPass = previousPassed;
    previousPassed = crc.passes(frame.data(), frame.offset(), frame.length());
    if (previousPassed || !crc.wasPresent()) {
      return false;
    }
    return afterPass
        || crc.passes(frame.data(), frame.offset() + frame.length(), frame.lookahead());
  }

  void reset() {
    previousPassed = false;
  }
}
