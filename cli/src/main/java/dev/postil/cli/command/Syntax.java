package dev.postil.cli.command;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares a command's arguments to picocli. */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final boolean completing;
  private int operands;

  private Syntax(boolean completing) {
    this.completing = completing;
  }

  /** A command's own arguments, and those that all commands take. */
  public static CommandSpec of(String name) {
    return of(name, new Syntax(false));
  }

  /** For help and completion, where picocli offers file names only for a file's type. */
  public static CommandSpec toDescribe(String name) {
    return of(name, new Syntax(true));
  }

  private static CommandSpec of(String name, Syntax syntax) {
    syntax.spec.name(name).usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    Command.named(name).declare(syntax);
    syntax.spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("PATH")
            .index(syntax.operands + "..*")
            .arity("1..*")
            .required(true)
            .type(syntax.pathType().arrayType())
            .description(
                "A jar, war, jmod, class file, folder, saved index, jrt:/MODULE, class path string or @argfile. The first to hold a class wins.")
            .build());
    syntax
        .values("--in", "PACKAGE", "Only this package and those below it.")
        .add(
            repeatable("--classpath", "PATH", "More paths, for looking types up only.")
                .type(syntax.pathType().arrayType()))
        .value(
            "--release", "N", "Read multi-release jars as Java N does. Default: the running JDK.")
        .flag(
            "--runtime",
            "Report exactly what reflection would. Default: all that the class files hold.")
        .flag("--json", "Print JSON Lines.");
    return syntax.spec.addOption(help());
  }

  public static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  Syntax summary(String text) {
    spec.usageMessage().description(text);
    return this;
  }

  Syntax examples(String... lines) {
    spec.usageMessage().footerHeading("%nExamples:%n").footer("  " + String.join("%n  ", lines));
    return this;
  }

  Syntax operand(String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .index(String.valueOf(operands++))
            .arity("1")
            .required(true)
            .type(String.class)
            .description(description)
            .build());
    return this;
  }

  Syntax flag(String name, String description) {
    return add(OptionSpec.builder(name).description(description));
  }

  Syntax value(String name, String label, String description) {
    return add(
        OptionSpec.builder(name).paramLabel(label).type(String.class).description(description));
  }

  /** An option that may be given more than once. */
  Syntax values(String name, String label, String description) {
    return add(repeatable(name, label, description).type(String[].class));
  }

  /** As {@link #values}, with the words that the shell completes. */
  Syntax choices(String name, String label, String description, List<String> words) {
    return add(
        repeatable(name, label, description).type(String[].class).completionCandidates(words));
  }

  private static OptionSpec.Builder repeatable(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).arity("1").description(description);
  }

  /** A path is parsed as text, since it may be a class path string or a URL. */
  Class<?> pathType() {
    return completing ? Path.class : String.class;
  }

  Syntax add(OptionSpec.Builder option) {
    spec.addOption(option.build());
    return this;
  }
}
