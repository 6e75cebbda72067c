/** The player's colours and icons. */
package io.github.cl450.app.player.look;
