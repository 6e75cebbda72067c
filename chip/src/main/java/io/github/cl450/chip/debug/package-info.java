/** What looks inside the chip: its listener's reports, and snapshots of its state. */
package io.github.cl450.chip.debug;
