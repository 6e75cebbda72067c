/** The player's window and its controls. */
package io.github.cl450.app.player.window;
