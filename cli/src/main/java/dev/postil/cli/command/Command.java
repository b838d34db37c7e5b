package dev.postil.cli.command;

import dev.postil.cli.arguments.Syntax;
import java.io.IOException;
import java.util.List;

/** One command. Options are declared in code, since reading annotations would slow every start. */
public interface Command {
  /** Exit status: done. */
  int DONE = 0;

  /** Exit status: nothing was found, or a check failed. */
  int NEGATIVE = 1;

  /** Exit status: wrong usage, or no readable input. */
  int REFUSED = 2;

  /** Exit status: some input was damaged or over a limit, and the rest was reported. */
  int INCOMPLETE = 3;

  /** In the order of the help. */
  List<String> NAMES = List.of("find", "show", "list", "dump", "packages", "check", "index");

  static Command named(String name) {
    return switch (name) {
      case "find" -> new Find();
      case "show" -> new Show();
      case "list" -> new ListTypes();
      case "dump" -> new Dump();
      case "packages" -> new ListPackages();
      case "check" -> new Check();
      case "index" -> new SaveIndex();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** A command's own arguments, and those that all commands take. */
  static Syntax syntaxOf(String name) {
    Syntax syntax = new Syntax();
    named(name).declare(syntax);
    return syntax
        .values("--in", "PACKAGE", "Only this package and those below it.")
        .paths("--classpath", "More paths, for looking types up only.")
        .value(
            "--release", "N", "Read multi-release jars as Java N does. Default: the running JDK.")
        .flag(
            "--runtime",
            "Report exactly what reflection would. Default: all that the class files hold.")
        .flag("--json", "Print JSON Lines.");
  }

  void declare(Syntax syntax);

  /** Returns {@link #DONE} or {@link #NEGATIVE}. */
  int run(Invocation invocation) throws IOException;
}
