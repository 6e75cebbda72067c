/** Seeded programs with the results that Java gives, which {@code replay.c} demands of C. */
@org.jspecify.annotations.NullMarked
package io.github.cl450.c.differential;
