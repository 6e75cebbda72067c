package io.github.cl450.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The help of all commands, as one page of roff. */
final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec top, String version, String date) {
    ManPage man = new ManPage();
    man.request(".TH CL450 1 " + date + " \"cl450 " + version + "\" \"User Commands\"");
    man.request(".nh\n.ad l\n.SH NAME\ncl450 \\- MPEG-1 decoder and C-Cube CL450 emulator");
    man.request(".SH DESCRIPTION");
    man.command(top);
    man.request(".SH COMMANDS");
    for (CommandLine command : top.subcommands().values()) {
      man.request(".SS " + command.getCommandName());
      man.command(command.getCommandSpec());
    }
    man.request(".SH ENVIRONMENT");
    man.item("JAVA_HOME", "The Java to run, 17 or later. Default: the java on the PATH.");
    man.item("CL450_JAVA_OPTS", "Options for the JVM, such as -Xmx1g.");
    man.item("CL450_KERNELS", "plain or vector: use those kernels from the start.");
    return man.page.toString();
  }

  private void command(CommandSpec command) {
    Help help = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF));
    request(".B " + escape(help.synopsis(0).strip().replaceAll("\\s+", " ")));
    request(".PP");
    text(String.join(" ", command.usageMessage().description()));
    for (ArgSpec parameter : command.positionalParameters()) {
      item(parameter.paramLabel(), parameter.description());
    }
    for (OptionSpec option : command.options()) {
      if (command.parent() == null || !(option.usageHelp() || option.versionHelp())) {
        String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
        item(String.join(", ", option.names()) + value, option.description());
      }
    }
    request(".PP\n.nf");
    text(help.footer().strip());
    request(".fi");
  }

  private void item(String name, String... description) {
    request(".TP\n.B " + escape(name));
    text(String.join(" ", description));
  }

  private void request(String lines) {
    page.append(lines).append('\n');
  }

  private void text(String text) {
    // The empty character keeps a leading dot or apostrophe from being read as a request.
    text.lines().forEach(line -> request("\\&" + escape(line)));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
