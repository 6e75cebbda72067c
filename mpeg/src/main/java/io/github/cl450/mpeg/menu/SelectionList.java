package io.github.cl450.mpeg.menu;

import java.util.List;
import java.util.Map;

/**
 * Plays an item while the viewer chooses.
 *
 * @param keys see {@link MenuList#keys}
 * @param selections the list to which each selection number leads, in rising order
 * @param multiDefault whether the default is the selection with the number of the chapter that is
 *     playing, from 1
 * @param numeric false if the selections can be reached only as such defaults
 * @param item what is played
 * @param loops how many times; 0 for ever
 * @param delayed whether a selection takes effect only at the end of the item
 * @param timeoutUs the wait after the last loop, which may be {@link #FOREVER}
 * @param timeoutList the list that then follows; 0 for a selection taken at random
 * @param hotSpots the parts of the picture that can be clicked
 */
public record SelectionList(
    Map<MenuKey, Integer> keys,
    Map<Integer, Integer> selections,
    boolean multiDefault,
    boolean numeric,
    PlayItem item,
    int loops,
    boolean delayed,
    long timeoutUs,
    int timeoutList,
    List<HotSpot> hotSpots)
    implements MenuList {}
