/** The commands: their options, and what each does with the libraries. */
package io.github.cl450.app.cli;
