package dev.postil.cli.arguments;

import java.util.ArrayList;
import java.util.List;

/** A command's arguments and its help. The paths follow its operands. */
public final class Syntax {
  record Operand(String label, String description) {}

  final List<Operand> operands = new ArrayList<>();
  final List<Option> options = new ArrayList<>();
  String summary = "";
  List<String> examples = List.of();

  public List<Option> options() {
    return List.copyOf(options);
  }

  public Syntax summary(String text) {
    summary = text;
    return this;
  }

  public Syntax examples(String... lines) {
    examples = List.of(lines);
    return this;
  }

  public Syntax operand(String label, String description) {
    operands.add(new Operand(label, description));
    return this;
  }

  public Syntax flag(String name, String description) {
    return add(name, Option.Kind.FLAG, "", description, List.of());
  }

  public Syntax value(String name, String label, String description) {
    return value(name, label, description, List.of());
  }

  /** With the words that the shell offers. */
  public Syntax value(String name, String label, String description, List<String> words) {
    return add(name, Option.Kind.VALUE, label, description, words);
  }

  /** An option that may be given more than once. */
  public Syntax values(String name, String label, String description) {
    return values(name, label, description, List.of());
  }

  /** With the words that the shell offers. */
  public Syntax values(String name, String label, String description, List<String> words) {
    return add(name, Option.Kind.VALUES, label, description, words);
  }

  public Syntax paths(String name, String description) {
    return add(name, Option.Kind.PATHS, "PATH", description, List.of());
  }

  public Syntax requiredFile(String shortName, String name, String description) {
    options.add(
        new Option(
            List.of(shortName, name), Option.Kind.REQUIRED_FILE, "FILE", description, List.of()));
    return this;
  }

  private Syntax add(
      String name, Option.Kind kind, String label, String description, List<String> words) {
    options.add(new Option(List.of(name), kind, label, description, words));
    return this;
  }
}
