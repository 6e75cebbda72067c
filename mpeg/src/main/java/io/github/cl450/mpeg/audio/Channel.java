package io.github.cl450.mpeg.audio;

/**
 * Which channels to give. Karaoke and two-language discs have a programme of its own in each. Mono
 * sound stays as it is whichever is chosen.
 */
public enum Channel {
  /** All that the stream has. */
  BOTH,
  /** The first alone, as mono. */
  LEFT,
  /** The second alone, as mono. */
  RIGHT
}
