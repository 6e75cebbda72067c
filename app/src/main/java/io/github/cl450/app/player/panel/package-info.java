/** The panel that shows the chip at work. */
package io.github.cl450.app.player.panel;
