/** MPEG-1 (ISO 11172): video, audio, system streams and Video CDs. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.mpeg {
  requires static org.jspecify;

  exports io.github.cl450.mpeg;
  exports io.github.cl450.mpeg.audio;
}
