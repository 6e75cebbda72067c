/**
 * What sat around the chip: sync generator, driver, microapplication loader and playback. It
 * reaches the chip only through its pins, as an emulator would. Use it from the thread that uses
 * the chip.
 */
package io.github.cl450.chip.board;
