/** The C-Cube CL450 at its pins, and the board around it. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.chip {
  requires static org.jspecify;
  requires transitive io.github.cl450.mpeg;

  exports io.github.cl450.chip;
  exports io.github.cl450.chip.board;
}
