/** The cl450 command line and player. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.app {
  requires static org.jspecify;
  requires info.picocli;
  requires io.github.cl450.chip;
}
