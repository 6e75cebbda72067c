/**
 * The chip at its pins, {@link io.github.cl450.chip.Cl450}, and the datasheet's names for its
 * registers, commands and interrupts.
 */
package io.github.cl450.chip;
