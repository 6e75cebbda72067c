package io.github.cl450.app.player.engine.menu;

import io.github.cl450.mpeg.menu.EndList;
import io.github.cl450.mpeg.menu.HotSpot;
import io.github.cl450.mpeg.menu.MenuKey;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the window shows of a disc's menu while the player follows it.
 *
 * @param numbers the selections that can be picked, in rising order
 * @param keys those that do anything
 * @param typed a digit that waits for a second one, or -1
 * @param refused the number last asked for, if this list has no such selection; else -1
 * @param delayed whether a selection waits for the end of the item
 * @param leftUs the time until it goes on by itself, or -1 if it is not waiting for that
 * @param end null until playback has ended
 */
public record MenuStatus(
    List<Integer> numbers,
    Set<MenuKey> keys,
    List<HotSpot> hotSpots,
    int typed,
    int refused,
    boolean delayed,
    long leftUs,
    @Nullable EndList end) {}
