/** Pictures by way of the emulated chip, and the record that the chip panel shows. */
package io.github.cl450.app.player.engine.chip;
