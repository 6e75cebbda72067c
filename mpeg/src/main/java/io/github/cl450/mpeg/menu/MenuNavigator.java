package io.github.cl450.mpeg.menu;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link DiscMenu}. It has no window, clock or thread: the player carries out each {@link
 * MenuStep}, says when it has, and passes on the viewer's keys. No call reads the disc or takes
 * long. One thread at a time may use it.
 */
public final class MenuNavigator {
  /** This many moves in a row that neither play nor wait are taken for a loop. */
  private static final int MAX_IDLE_MOVES = 10_000;

  private static final EndList RUN_OUT = new EndList(0, PlayItem.NOTHING);

  private final DiscMenu menu;
  private final RandomGenerator random;
  private MenuList list = RUN_OUT;

  /**
   * The steps that the list has given. A play list has two for each item, to play and to wait; a
   * selection list has one for each loop, and one to wait.
   */
  private int steps;

  private boolean playing;
  private int delayedList;
  private int entryPoint;

  /**
   * A navigator that has yet to {@link #start}.
   *
   * @param menu the lists
   * @param random picks a selection at a time-out that names no list
   */
  public MenuNavigator(DiscMenu menu, RandomGenerator random) {
    this.menu = menu;
    this.random = random;
  }

  /**
   * Goes to the first list, from wherever it is.
   *
   * @return what to do
   */
  public MenuStep start() {
    return jump(1);
  }

  /**
   * Goes on after a step that has been carried out, or that the player cannot carry out.
   *
   * @return what to do
   */
  public MenuStep finish() {
    if (delayedList > 0) {
      enter(delayedList);
    }
    for (int moves = 0; moves < MAX_IDLE_MOVES; moves++) {
      MenuStep step =
          list instanceof PlayList play
              ? advance(play)
              : list instanceof SelectionList selection
                  ? advance(selection)
                  : new MenuStep.Stop((EndList) list, false);
      if (step != null) {
        playing = step instanceof MenuStep.Play;
        return step;
      }
    }
    enter(0);
    return new MenuStep.Stop(RUN_OUT, true);
  }

  /** {@return the list that it is in, with its hot spots if it is a selection list} */
  public MenuList list() {
    return list;
  }

  /** {@return the numbers that {@link #select} takes now, in rising order} */
  public List<Integer> numbers() {
    return list instanceof SelectionList selection && selection.numeric()
        ? List.copyOf(selection.selections().keySet())
        : List.of();
  }

  /**
   * Tells whether a key would do anything now. Besides what the list gives it, {@link
   * MenuKey#DEFAULT} cuts short a play list's wait.
   *
   * @param key the key
   * @return false if the player is free to use it for something else
   */
  public boolean accepts(MenuKey key) {
    return target(key) > 0 || (key == MenuKey.DEFAULT && list instanceof PlayList && !playing);
  }

  /**
   * Takes a key.
   *
   * @param key the key
   * @return what to do instead of the present step; null to go on with that
   */
  public @Nullable MenuStep press(MenuKey key) {
    int target = target(key);
    if (target == 0) {
      return accepts(key) ? finish() : null;
    }
    return key == MenuKey.DEFAULT ? choose(target) : jump(target);
  }

  /**
   * Takes a selection number.
   *
   * @param number any; one that is not among the {@link #numbers} does nothing
   * @return what to do instead of the present step; null to go on with that
   */
  public @Nullable MenuStep select(int number) {
    return list instanceof SelectionList selection && selection.numeric()
        ? choose(selection.selections().getOrDefault(number, 0))
        : null;
  }

  /** {@return whether a selection has been made that waits for the end of the item} */
  public boolean hasDelayedSelection() {
    return delayedList > 0;
  }

  /**
   * Goes to a play list's next or previous item.
   *
   * @param forward which way
   * @return what to do instead of the present step; null if there is no such item
   */
  public @Nullable MenuStep skipItem(boolean forward) {
    if (list instanceof PlayList play) {
      int by = forward ? 1 : -1;
      for (int i = (steps - 1) / 2 + by; i >= 0 && i < play.items().size(); i += by) {
        if (play.items().get(i).isPlayable()) {
          steps = 2 * i;
          return finish();
        }
      }
    }
    return null;
  }

  /**
   * Says how far the item has come, which decides the default of a multi-default list.
   *
   * @param index the last entry point of the track that playback has reached, from 0
   */
  public void setEntryPoint(int index) {
    entryPoint = index;
  }

  private int target(MenuKey key) {
    return key == MenuKey.DEFAULT
            && list instanceof SelectionList selection
            && selection.multiDefault()
        ? selection.selections().getOrDefault(entryPoint + 1, 0)
        : list.keys().getOrDefault(key, 0);
  }

  private @Nullable MenuStep choose(int target) {
    if (target > 0 && playing && list instanceof SelectionList selection && selection.delayed()) {
      delayedList = target;
      return null;
    }
    return target > 0 ? jump(target) : null;
  }

  private MenuStep jump(int target) {
    enter(target);
    return finish();
  }

  /** List 0 is the end. */
  private void enter(int number) {
    list = number == 0 ? RUN_OUT : menu.lists().get(number - 1);
    steps = 0;
    delayedList = 0;
  }

  /** Makes one move, and gives null if that leaves nothing for the player to do. */
  private @Nullable MenuStep advance(PlayList play) {
    if (steps == 2 * play.items().size()) {
      enter(play.keys().getOrDefault(MenuKey.NEXT, 0));
      return null;
    }
    PlayItem item = play.items().get(steps / 2);
    return steps++ % 2 == 0
        ? play(item, play.playTimeUs(), play.autoPauseUs())
        : pause(play.waitUs());
  }

  private @Nullable MenuStep advance(SelectionList selection) {
    if (selection.loops() == 0) {
      return selection.item().isPlayable()
          ? play(selection.item(), MenuList.FOREVER, 0)
          : pause(MenuList.FOREVER);
    }
    if (steps < selection.loops()) {
      steps = selection.item().isPlayable() ? steps + 1 : selection.loops();
      return play(selection.item(), MenuList.FOREVER, 0);
    }
    if (steps == selection.loops()) {
      steps++;
      return pause(selection.timeoutUs());
    }
    // Chance does not pick an end while there is something else.
    List<Integer> targets =
        selection.timeoutList() > 0
            ? List.of(selection.timeoutList())
            : selection.selections().values().stream()
                .filter(to -> !(menu.lists().get(to - 1) instanceof EndList))
                .toList();
    if (targets.isEmpty() && selection.selections().isEmpty() && !selection.keys().isEmpty()) {
      return pause(MenuList.FOREVER);
    }
    enter(targets.isEmpty() ? 0 : targets.get(random.nextInt(targets.size())));
    return null;
  }

  private @Nullable MenuStep play(PlayItem item, long playTimeUs, long autoPauseUs) {
    entryPoint = Math.max(0, item.entryPoint());
    return item.isPlayable() ? new MenuStep.Play(item, playTimeUs, autoPauseUs) : null;
  }

  private static @Nullable MenuStep pause(long durationUs) {
    return durationUs > 0 ? new MenuStep.Wait(durationUs) : null;
  }
}
