package io.github.cl450.sound;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioHeader;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Logs once what a stream's PCM leaves out or changes, for which Java Sound has no way to say. */
final class SoundLog {
  /** Of the first block that was heard. A broadcast begins with some that cannot be. */
  private @Nullable AudioHeader first;

  private boolean toldOfDamage;
  private boolean toldOfChange;

  static void warn(String message) {
    System.getLogger(SoundLog.class.getPackageName()).log(Level.WARNING, message);
  }

  /** Gives the block back. */
  @Nullable AudioBlock note(@Nullable AudioBlock block) {
    if (block == null) {
      return null;
    }
    if (first == null) {
      first = block.concealed() ? null : block.header();
    } else if (block.concealed()) {
      if (!toldOfDamage) {
        warn("the MPEG audio is damaged, first at " + time(block) + "; such frames are silenced");
      }
      toldOfDamage = true;
    } else if (block.sampleRate() != first.sampleRate() || block.channels() != first.channels()) {
      if (!toldOfChange) {
        warn("the MPEG audio changes its rate or channels at " + time(block) + "; it is converted");
      }
      toldOfChange = true;
    }
    return block;
  }

  private static String time(AudioBlock block) {
    return block.timeUs() / 1000 + " ms";
  }
}
