/** Starts the desktop player. */
package io.github.cl450.app.player;
