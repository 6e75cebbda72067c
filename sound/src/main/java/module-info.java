/** MPEG audio and the sound of MPEG films for Java Sound. */
@org.jspecify.annotations.NullMarked
module io.github.cl450.sound {
  requires static org.jspecify;
  requires io.github.cl450.mpeg;
}
