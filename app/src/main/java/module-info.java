/** The cl450 command line and player. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.app {
  requires static org.jspecify;
  requires com.formdev.flatlaf;
  requires com.google.gson;
  requires info.picocli;
  requires io.github.cl450.chip;
  requires java.desktop;
  requires me.tongfei.progressbar;
}
