/** The C-Cube CL450 at its pins, the board around it, and the Amiga CD32's FMV module. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.chip {
  requires static org.jspecify;
  requires transitive io.github.cl450.mpeg;

  exports io.github.cl450.chip;
  exports io.github.cl450.chip.board;
  exports io.github.cl450.chip.cd32;
}
