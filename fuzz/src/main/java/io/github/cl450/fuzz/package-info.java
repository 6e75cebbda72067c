/** A fuzz target for each parser and each bus. Never shipped. */
package io.github.cl450.fuzz;
