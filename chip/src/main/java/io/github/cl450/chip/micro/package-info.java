/** What the microcode does: macro commands, decoding and display. */
package io.github.cl450.chip.micro;
