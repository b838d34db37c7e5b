package dev.postil.cli.command;

import java.io.File;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Shorthand for declaring a command to picocli. Give a path the type {@code File}, so that shell
 * completion offers file names for it.
 */
public final class CommandSpecBuilder {
  private final CommandSpec spec = CommandSpec.create();

  CommandSpecBuilder() {
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
  }

  public static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  CommandSpecBuilder summary(String text) {
    spec.usageMessage().description(text);
    return this;
  }

  CommandSpecBuilder examples(String... lines) {
    spec.usageMessage().footerHeading("%nExamples:%n").footer(lines);
    return this;
  }

  /** The argument that comes before the paths. */
  CommandSpecBuilder operand(String label, String description) {
    spec.addPositional(
        positional(label, description).index("0").arity("1").type(String.class).build());
    return this;
  }

  /** The one or more paths that end the command line. */
  CommandSpecBuilder paths(String description) {
    String index = spec.positionalParameters().size() + "..*";
    spec.addPositional(
        positional("PATH", description).index(index).arity("1..*").type(File[].class).build());
    return this;
  }

  CommandSpecBuilder flag(String name, String description) {
    return option(OptionSpec.builder(name).description(description));
  }

  /** An option with one value. If it is given again, the last one counts. */
  CommandSpecBuilder option(String name, String label, String description, String... completions) {
    return option(withValue(name, label, description, completions).type(String.class));
  }

  /** An option that may be given several times, with one value each time. */
  CommandSpecBuilder repeatableOption(
      String name, String label, String description, String... completions) {
    return option(withValue(name, label, description, completions).type(String[].class));
  }

  CommandSpecBuilder repeatablePathOption(String name, String description) {
    return option(withValue(name, "PATH", description).type(File[].class));
  }

  CommandSpecBuilder option(OptionSpec.Builder option) {
    spec.addOption(option.build());
    return this;
  }

  CommandSpec build() {
    return spec.addOption(helpOption());
  }

  private static PositionalParamSpec.Builder positional(String label, String description) {
    return PositionalParamSpec.builder().paramLabel(label).description(description).required(true);
  }

  private static OptionSpec.Builder withValue(
      String name, String label, String description, String... completions) {
    OptionSpec.Builder option =
        OptionSpec.builder(name).paramLabel(label).description(description).arity("1");
    return completions.length == 0 ? option : option.completionCandidates(List.of(completions));
  }
}
