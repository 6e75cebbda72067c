/**
 * Opens Video CDs and CD-i discs that are kept as CHD images. It has no API: with it on the class
 * path or the module path, {@code MpegFile.open} takes such files.
 */
@org.jspecify.annotations.NullMarked
module io.github.cl450.chd {
  requires static org.jspecify;
  requires aircompressor;
  requires io.github.cl450.mpeg;
  requires org.tukaani.xz;

  // For aircompressor, which has no descriptor to say so.
  requires jdk.unsupported;

  provides io.github.cl450.mpeg.disc.spi.ChdProvider with
      io.github.cl450.chd.ChdReader;
}
