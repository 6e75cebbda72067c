/** Finds the sectors in a file, tells intact ones from damaged ones, and strips their framing. */
package io.github.cl450.mpeg.disc.sector;
