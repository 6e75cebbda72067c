package io.github.cl450.mpeg.menu;

import java.util.List;
import java.util.Map;

/**
 * Plays its items in turn, and then goes where {@link MenuKey#NEXT} leads, or ends.
 *
 * @param keys see {@link MenuList#keys}
 * @param items up to 255
 * @param playTimeUs how much of each item is played; {@link #FOREVER} for all
 * @param waitUs the wait after each item, which may be {@link #FOREVER}
 * @param autoPauseUs the wait at each auto-pause point in an item, which may be {@link #FOREVER}
 */
public record PlayList(
    Map<MenuKey, Integer> keys,
    List<PlayItem> items,
    long playTimeUs,
    long waitUs,
    long autoPauseUs)
    implements MenuList {}
