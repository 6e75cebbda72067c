package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import java.io.IOException;

/** A command, with its arguments filled in. */
interface Subcommand {
  /** Gives the exit status. The message of what it throws is the line for the user. */
  int run(Console console) throws IOException;
}
