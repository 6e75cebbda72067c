/**
 * MPEG audio and the sound of MPEG films for Java Sound. A program need not name this module:
 * {@link javax.sound.sampled.AudioSystem} finds it on the module path or the class path.
 *
 * @provides javax.sound.sampled.spi.AudioFileReader
 * @provides javax.sound.sampled.spi.FormatConversionProvider
 */
@org.jspecify.annotations.NullMarked
module io.github.cl450.sound {
  requires static org.jspecify;
  requires io.github.cl450.mpeg;
  requires transitive java.desktop;

  exports io.github.cl450.sound;

  provides javax.sound.sampled.spi.AudioFileReader with
      io.github.cl450.sound.MpegAudioFileReader;
  provides javax.sound.sampled.spi.FormatConversionProvider with
      io.github.cl450.sound.MpegConversionProvider;
}
