package io.github.cl450.mpeg.audio;

/** The {@code mode} field of an audio frame's header. */
public enum ChannelMode {
  /** Left and right, coded separately. */
  STEREO,
  /** Left and right, coded together: as middle and side, or sharing their upper frequencies. */
  JOINT_STEREO,
  /** Two unrelated programmes, such as two languages. */
  DUAL_CHANNEL,
  /** One channel. */
  MONO
}
