/** One track on the deck: its streams, its clock and its pace. */
package io.github.cl450.app.player.engine.playback;
