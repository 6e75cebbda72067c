/**
 * MPEG-1 (ISO 11172): video, audio, system streams and Video CDs.
 *
 * <p>Start the JVM with {@code --add-modules jdk.incubator.vector} for the vector kernels; the
 * results are the same without.
 */
@org.jspecify.annotations.NullMarked
module io.github.cl450.mpeg {
  requires static java.desktop;
  requires static org.jspecify;

  exports io.github.cl450.mpeg;
  exports io.github.cl450.mpeg.audio;
  exports io.github.cl450.mpeg.color;
  exports io.github.cl450.mpeg.menu;
  exports io.github.cl450.mpeg.system;
  exports io.github.cl450.mpeg.video;

  // Shared with the project's other modules, and no part of the API.
  exports io.github.cl450.mpeg.audio.core to
      io.github.cl450.chip;
  exports io.github.cl450.mpeg.audio.frame to
      io.github.cl450.chip,
      io.github.cl450.sound;
  exports io.github.cl450.mpeg.disc.spi to
      io.github.cl450.chd;
  exports io.github.cl450.mpeg.io to
      io.github.cl450.chd,
      io.github.cl450.sound;
  exports io.github.cl450.mpeg.simd to
      io.github.cl450.app,
      io.github.cl450.chip;
  exports io.github.cl450.mpeg.video.core to
      io.github.cl450.chip;
  exports io.github.cl450.mpeg.video.syntax to
      io.github.cl450.chip;
  exports io.github.cl450.mpeg.wrapper to
      io.github.cl450.sound;

  uses io.github.cl450.mpeg.disc.spi.ChdProvider;
}
