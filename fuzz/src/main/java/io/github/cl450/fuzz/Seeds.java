package io.github.cl450.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the inputs from which fuzzing starts. */
final class Seeds {
  private Seeds() {}

  /**
   * Takes a folder and the targets, or none for all; fills FOLDER/TARGET/seeds, and prints TARGET.
   */
  public static void main(String[] arguments) throws IOException {
    List<String> asked = List.of(arguments).subList(1, arguments.length);
    if (!Targets.names().containsAll(asked)) {
      System.err.println("the targets are: " + String.join(" ", Targets.names()));
      System.exit(2);
    }
    for (String name : asked.isEmpty() ? Targets.names() : asked) {
      Path home = Path.of(arguments[0], name);
      Path folder = Files.createDirectories(home.resolve("seeds"));
      List<byte[]> seeds = new ArrayList<>(Targets.create(name, home.resolve("files")).seeds());
      for (Path finding : Targets.findings(name)) {
        seeds.add(Files.readAllBytes(finding));
      }
      for (int i = 0; i < seeds.size(); i++) {
        Files.write(folder.resolve(Integer.toString(i)), seeds.get(i));
      }
      System.out.println(name);
    }
  }
}
