package io.github.cl450.app.player.engine.playback;

import io.github.cl450.mpeg.audio.Channel;

/**
 * What is done to the sound on its way to the line.
 *
 * @param volume 0 to 100, or the nearest of those
 * @param channel what both speakers get
 */
public record Mix(int volume, boolean muted, Channel channel) {
  public static final Mix DEFAULT = new Mix(100, false, Channel.BOTH);

  public Mix {
    volume = Math.max(0, Math.min(volume, 100));
  }

  /** Changes left and right samples in place. */
  void apply(short[] samples) {
    double gain = muted ? 0 : Math.pow(volume / 100.0, 3);
    for (int i = 0; i < samples.length; i += 2) {
      short left = samples[channel == Channel.RIGHT ? i + 1 : i];
      short right = samples[channel == Channel.LEFT ? i : i + 1];
      samples[i] = (short) (left * gain);
      samples[i + 1] = (short) (right * gain);
    }
  }
}
