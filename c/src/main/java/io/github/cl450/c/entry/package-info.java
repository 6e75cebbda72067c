/** The Java side of the C library: what its glue calls, and what stands in for the JVM. */
@org.jspecify.annotations.NullMarked
package io.github.cl450.c.entry;
