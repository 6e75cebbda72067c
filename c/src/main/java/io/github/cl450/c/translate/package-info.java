/** Runs TeaVM, mends what its C gets wrong, and joins the result into one source file. */
@org.jspecify.annotations.NullMarked
package io.github.cl450.c.translate;
