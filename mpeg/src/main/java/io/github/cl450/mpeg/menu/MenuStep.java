package io.github.cl450.mpeg.menu;

/** What a {@link MenuNavigator} wants its player to do. */
public sealed interface MenuStep {
  /**
   * Play an item, and then call {@link MenuNavigator#finish}.
   *
   * @param item a track or a still
   * @param playTimeUs how much of it at most; {@link MenuList#FOREVER} for all
   * @param autoPauseUs how long to pause at each of its auto-pause points: 0, a time, or {@link
   *     MenuList#FOREVER} for until the viewer goes on
   */
  record Play(PlayItem item, long playTimeUs, long autoPauseUs) implements MenuStep {}

  /**
   * Keep the picture for a time, and then call {@link MenuNavigator#finish}.
   *
   * @param durationUs above 0; {@link MenuList#FOREVER} if only the viewer can end it
   */
  record Wait(long durationUs) implements MenuStep {}

  /**
   * Playback is over.
   *
   * @param list the end list that says so; one that asks for nothing if the lists just ran out
   * @param looped whether the cause is lists that go round without playing or waiting
   */
  record Stop(EndList list, boolean looped) implements MenuStep {}
}
