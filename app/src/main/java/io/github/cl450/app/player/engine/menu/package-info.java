/** Follows a disc's menu, by putting its items on the deck. */
package io.github.cl450.app.player.engine.menu;
