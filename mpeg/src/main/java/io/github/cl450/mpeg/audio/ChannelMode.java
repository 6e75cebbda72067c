package io.github.cl450.mpeg.audio;

/** The {@code mode} field of an audio frame's header. */
public enum ChannelMode {
  /** Left and right, coded separately. */
  STEREO,
  /** Left and right, which share their samples in the upper subbands. */
  JOINT_STEREO,
  /** Two unrelated programmes, such as two languages. */
  DUAL_CHANNEL,
  /** One channel. */
  MONO
}
