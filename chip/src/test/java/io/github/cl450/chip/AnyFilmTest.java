package io.github.cl450.chip;

import static io.github.cl450.chip.testing.Viewer.Habit.PLAYS_TRICKS;
import static io.github.cl450.chip.testing.Viewer.Habit.STAMPS;
import static io.github.cl450.chip.testing.Viewer.Habit.STARVES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.chip.testing.Film;
import io.github.cl450.chip.testing.Viewer;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * What holds for any film and any host that keeps the rules. In every run, {@link Viewer} also
 * holds each field's picture against the direct decoder's, and its stamp against the film's.
 */
class AnyFilmTest {
  /** Two pictures to decode, and the rest of one in slow motion. */
  private static final int LONGEST_WAIT = 12;

  @Property(tries = 40, seed = "1101", shrinking = ShrinkingMode.OFF)
  void aWellFedChipShowsEveryPictureAtTheRightRate(@ForAll long seed) throws IOException {
    Film film = new Film(seed, false);
    Viewer viewer = new Viewer(film, ~seed, Set.of()).watch();

    int last = film.pictures.size() - 1;
    assertThat(viewer.shown()).isEqualTo(IntStream.rangeClosed(0, last).boxed().toList());
    List<Integer> numbers = viewer.fields.stream().map(Viewer.SeenField::number).toList();
    // Section 15.1.
    double fieldsEach =
        viewer.format == TvStandard.NTSC
            ? (film.rate <= 3 ? 2.5 : 2)
            : (film.rate <= 3 ? 2 : 5 / 3.);
    assertThat((double) numbers.indexOf(last) - numbers.indexOf(0))
        .isCloseTo(last * fieldsEach, within(1.0));
    assertThat(viewer.rig.events(Interrupt.ERR)).isEmpty();
  }

  @Property(tries = 40, seed = "1102", shrinking = ShrinkingMode.OFF)
  void howBytesAreCutAndDelayedChangesOnlyWhenPicturesCome(@ForAll long seed) throws IOException {
    Film film = new Film(seed, seed % 4 != 0);
    Viewer prompt = new Viewer(film, ~seed, Set.of()).watch();
    Viewer halting = new Viewer(film, seed + 1, Set.of(STARVES)).watch();

    assertThat(halting.shown()).isEqualTo(prompt.shown()).isNotEmpty();
    assertThat(halting.rig.events(Interrupt.ERR)).hasSameSizeAs(prompt.rig.events(Interrupt.ERR));
  }

  @Property(tries = 80, seed = "1103", shrinking = ShrinkingMode.OFF)
  void picturesKeepComingAndInOrder(@ForAll long seed) throws IOException {
    Random dice = new Random(seed * 31);
    boolean damaged = dice.nextInt(5) < 2;
    Set<Viewer.Habit> habits =
        Stream.of(STARVES, STAMPS, PLAYS_TRICKS)
            .filter(habit -> dice.nextInt(4) > 0)
            .collect(Collectors.toSet());
    Viewer viewer = new Viewer(new Film(seed, damaged), ~seed, habits).watch();

    assertThat(viewer.fields).hasSizeLessThan(1500);
    assertKeepsComing(viewer.fields);
    assertInOrder(viewer.fields, viewer.rig.executed.contains(Command.DisplayStill));
    if (!damaged) {
      assertThat(viewer.rig.events(Interrupt.ERR)).isEmpty();
    }
    // A command that stalls across several flushes pins all that was announced after it.
    assertThat(viewer.rig.broken).isSubsetOf(Rule.PLAY_WHILE_PLAYING, Rule.COMMAND_FIFO_OVERFLOW);
  }

  private static void assertKeepsComing(List<Viewer.SeenField> fields) {
    int waited = 0;
    for (int i = 0; i < fields.size(); i++) {
      Viewer.SeenField field = fields.get(i);
      boolean flushed = i > 0 && field.flushes() > fields.get(i - 1).flushes();
      waited = field.fresh() || field.excused() || flushed ? 0 : waited + 1;
      assertThat(waited).as("fields without a picture at field %d", i).isLessThan(LONGEST_WAIT);
    }
  }

  /** Each flush allows one step back. The two pictures of a still alternate. */
  private static void assertInOrder(List<Viewer.SeenField> fields, boolean stills) {
    int stepsBack = 0;
    int floor = -1;
    for (int i = 1; i < fields.size(); i++) {
      int number = fields.get(i).number();
      int before = fields.get(i - 1).number();
      boolean back = number < (stills ? floor : before);
      stepsBack += back ? 1 : 0;
      floor = back ? -1 : Math.min(number, before);
      assertThat(stepsBack).as("at field %d", i).isLessThanOrEqualTo(fields.get(i).flushes());
    }
  }
}
