/** Plays a file against a clock, through either decoder, with no window. */
package io.github.cl450.app.player.engine;
