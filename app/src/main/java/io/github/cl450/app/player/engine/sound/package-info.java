/** The sound device, and what keeps the player going when it fails. */
package io.github.cl450.app.player.engine.sound;
