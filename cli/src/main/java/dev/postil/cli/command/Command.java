package dev.postil.cli.command;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** One subcommand. Options are declared in code, since picocli's annotations slow every start. */
public interface Command {
  /** In the order of the help. */
  List<String> NAMES =
      List.of("find", "show", "list", "dump", "packages", "check", "explain", "index");

  /** The examples that both the overview and the help of {@code find} show. */
  List<String> COMMON_QUESTIONS =
      List.of(
          "# Which handlers does nothing guard?",
          "postil find RequestMapping --meta --hierarchy --kind method --within Controller --without PreAuthorize --own app.jar",
          "# What is left to migrate?",
          "postil find 'javax.*' --own app.jar",
          "# Where is @Transactional on a private method, by file and line?",
          "postil find Transactional --modifier private --own app.jar",
          "# Which methods run in a transaction, by their own annotation or their class's?",
          "postil find Transactional --enclosing --kind method --own app.jar");

  static Command named(String name) {
    return switch (name) {
      case "find" -> new FindCommand();
      case "show" -> new ShowCommand();
      case "list" -> new ListCommand();
      case "dump" -> new DumpCommand();
      case "packages" -> new PackagesCommand();
      case "check" -> new CheckCommand();
      case "explain" -> new ExplainCommand();
      case "index" -> new IndexCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** A command's own arguments, followed by those that all commands take. */
  static CommandSpec specOf(String name) {
    CommandSpecBuilder spec = new CommandSpecBuilder();
    named(name).declare(spec);
    InputOptions.declare(spec);
    return spec.flag("--json", "Print JSON Lines.").build();
  }

  /** Declares the command's summary, its own arguments and its examples. */
  void declare(CommandSpecBuilder spec);

  ExitStatus run(CommandContext context) throws IOException;
}
