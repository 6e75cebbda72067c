package io.github.cl450.mpeg.system;

/** What a stream carries, as far as the multiplex tells. */
public enum StreamKind {
  /** Video that may be MPEG-1; only its own headers can tell it from MPEG-2. */
  VIDEO,
  /** Audio that may be MPEG audio, of any layer. */
  AUDIO,
  /** Video in another codec, which {@link Packet#codec} names. */
  OTHER_VIDEO,
  /** Audio in another codec, which {@link Packet#codec} names. */
  OTHER_AUDIO,
  /** Anything else, such as subtitles or navigation data. */
  PRIVATE
}
