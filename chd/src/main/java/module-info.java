/** Opens Video CDs that are kept as CHD images. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.chd {
  requires static org.jspecify;
  requires io.github.cl450.mpeg;
}
