package io.github.cl450.app;

import io.github.cl450.app.cli.Cl450Command;
import io.github.cl450.app.io.Console;

/** The entry point of {@code cl450.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    VectorLoader.install();
    System.exit(Cl450Command.run(arguments, Console.system()));
  }
}
