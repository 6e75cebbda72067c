package io.github.cl450.app.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * A command's help and arguments, as told to picocli. Its annotations would do the same, but
 * reading them takes as long as decoding a short clip.
 */
final class Syntax {
  private final CommandSpec spec = CommandSpec.create();

  CommandSpec spec() {
    return spec;
  }

  void describe(String description, String... footer) {
    spec.usageMessage().description(description).footer(footer).sortOptions(false);
  }

  void parameter(String label, String description, Consumer<String> target) {
    parameter(label, true, description, target);
  }

  void optionalParameter(String label, String description, Consumer<String> target) {
    parameter(label, false, description, target);
  }

  void flag(String name, String description, Consumer<Boolean> target) {
    add(OptionSpec.builder(name).type(boolean.class), description, Boolean.class, target);
  }

  /** An option whose value is text or a constant of an enum. Spaces part its names. */
  <T> void option(
      String names, String label, Class<T> type, String description, Consumer<T> target) {
    add(valued(names, label, type), description, type, target);
  }

  void requiredOption(String names, String label, String description, Consumer<String> target) {
    add(valued(names, label, String.class).required(true), description, String.class, target);
  }

  <T> void option(
      String names,
      String label,
      Class<T> type,
      ITypeConverter<T> converter,
      String description,
      Consumer<T> target) {
    add(valued(names, label, type).converters(converter), description, type, target);
  }

  /** What to throw for arguments that are each valid, but not together. */
  ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private static OptionSpec.Builder valued(String names, String label, Class<?> type) {
    return OptionSpec.builder(names.split(" ")).paramLabel(label).type(type);
  }

  private <T> void add(
      OptionSpec.Builder option, String description, Class<T> type, Consumer<T> target) {
    spec.add(
        option
            .description(description)
            .hasInitialValue(false)
            .setter(setter(type, target))
            .build());
  }

  private void parameter(
      String label, boolean required, String description, Consumer<String> target) {
    spec.add(
        PositionalParamSpec.builder()
            .index("0")
            .arity(required ? "1" : "0..1")
            .required(required)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .hasInitialValue(false)
            .setter(setter(String.class, target))
            .build());
  }

  private static <T> ISetter setter(Class<T> type, Consumer<T> target) {
    return new ISetter() {
      @Override
      public <V> @Nullable V set(V value) {
        target.accept(type.cast(value));
        return null;
      }
    };
  }
}
