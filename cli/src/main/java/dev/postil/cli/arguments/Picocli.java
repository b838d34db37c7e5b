package dev.postil.cli.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares a {@link Syntax} to picocli. */
public final class Picocli {
  private Picocli() {}

  /** Paths stay text, since one may be a class path string or a URL. */
  public static CommandLine parser(String name, Syntax syntax) {
    return new CommandLine(spec(syntax, String.class).name(name))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true);
  }

  /** For help and completion, where picocli offers file names only for a file's type. */
  public static CommandSpec description(Syntax syntax) {
    return spec(syntax, Path.class);
  }

  public static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  public static Arguments arguments(ParseResult parsed) {
    Map<String, List<String>> given = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      Object value = option.getValue();
      if (!Boolean.FALSE.equals(value)) {
        given.put(option.longestName(), texts(value));
      }
    }
    List<String> words = new ArrayList<>();
    List<PositionalParamSpec> positionals = parsed.commandSpec().positionalParameters();
    for (PositionalParamSpec positional : positionals) {
      words.addAll(texts(positional.getValue()));
    }
    int operands = positionals.size() - 1;
    return new Arguments(words.subList(0, operands), words.subList(operands, words.size()), given);
  }

  private static List<String> texts(Object value) {
    return value instanceof String[] several
        ? List.of(several)
        : value instanceof String one ? List.of(one) : List.of();
  }

  private static CommandSpec spec(Syntax syntax, Class<?> pathType) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .description(syntax.summary)
        .footerHeading("%nExamples:%n")
        .footer("  " + String.join("%n  ", syntax.examples));
    int index = 0;
    for (Syntax.Operand operand : syntax.operands) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand.label())
              .index(String.valueOf(index++))
              .arity("1")
              .required(true)
              .type(String.class)
              .description(operand.description())
              .build());
    }
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("PATH")
            .index(index + "..*")
            .arity("1..*")
            .required(true)
            .type(pathType.arrayType())
            .description(
                "A jar, war, jmod, class file, folder, saved index, jrt:/MODULE, class path string or @argfile. The first to hold a class wins.")
            .build());
    for (Option option : syntax.options) {
      spec.addOption(spec(option, pathType));
    }
    return spec.addOption(help());
  }

  private static OptionSpec spec(Option option, Class<?> pathType) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names().toArray(new String[0])).description(option.description());
    if (option.kind() != Option.Kind.FLAG) {
      boolean required = option.kind() == Option.Kind.REQUIRED_FILE;
      Class<?> type = required || option.kind() == Option.Kind.PATHS ? pathType : String.class;
      spec.paramLabel(option.label())
          .arity("1")
          .required(required)
          .type(option.kind().repeats() ? type.arrayType() : type);
    }
    if (!option.words().isEmpty()) {
      spec.completionCandidates(option.words());
    }
    return spec.build();
  }
}
