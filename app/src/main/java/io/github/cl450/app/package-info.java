/** The entry point of the command line. */
package io.github.cl450.app;
