/**
 * A Video CD's playback control: {@link io.github.cl450.mpeg.menu.DiscMenu} holds its lists, and
 * {@link io.github.cl450.mpeg.menu.MenuNavigator} follows them for a player.
 */
package io.github.cl450.mpeg.menu;
