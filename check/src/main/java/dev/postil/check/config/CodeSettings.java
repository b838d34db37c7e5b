package dev.postil.check.config;

import dev.postil.check.code.Body;
import dev.postil.check.code.Code;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.config.Layers.Rank;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the keys that the application's own code sets before Spring starts. Tests are left out. */
final class CodeSettings {
  private static final String APPLICATION = "org.springframework.boot.SpringApplication";
  private static final String BUILDER = "org.springframework.boot.builder.SpringApplicationBuilder";
  private static final String SOURCES = "org.springframework.core.env.MutablePropertySources";

  private final ClassPath path;
  private final Code code;
  private final Layers layers;

  CodeSettings(Application app, Layers layers) {
    this.path = app.classPath();
    this.code = app.code();
    this.layers = layers;
  }

  void read() {
    List<Instruction> starts =
        Stream.concat(calls(APPLICATION, "run"), calls(BUILDER, "run")).toList();
    calls(APPLICATION, "setDefaultProperties").forEach(this::readDefaults);
    calls(BUILDER, "properties").forEach(this::readDefaults);
    calls("java.lang.System", "setProperty").forEach(call -> readSystemProperty(call, starts));
    for (Instruction start : starts) {
      for (String text :
          start.arguments().get(start.arguments().size() - 1).constants(String.class)) {
        if (text.startsWith("--")) {
          layers.add(Rank.ARGUMENT, pair(text.substring(2), "=", start));
        }
      }
    }
    calls(SOURCES, "addFirst", "addLast", "addBefore", "addAfter", "replace")
        .forEach(call -> layers.doubt(Names.of(call.element()) + " adds a property source"));
  }

  private Stream<Instruction> calls(String owner, String... names) {
    return path.type(owner).exists()
        ? code.calls(owner, names).stream().filter(call -> !path.isTest(call.element().type()))
        : Stream.empty();
  }

  /**
   * Reads a call that sets a system property. Only a call on every way to the start, or in its
   * class's initializer, surely comes in time.
   */
  private void readSystemProperty(Instruction call, List<Instruction> starts) {
    Body body = call.body();
    List<Instruction> next = starts.stream().filter(start -> start.body().equals(body)).toList();
    if (starts.stream().anyMatch(start -> start.element().type().equals(call.element()))) {
      next = body.instructions(Kind.RETURN);
    }
    boolean isInTime =
        !next.isEmpty() && next.stream().allMatch(each -> body.mustPrecede(call, each));
    if (!call.arguments().get(0).isConstant() && !next.isEmpty()) {
      doubtKeys(call);
    }
    for (Setting setting : settings(call.arguments().get(0), call.arguments().get(1), call)) {
      layers.add(Rank.SYSTEM_PROPERTY, isInTime ? setting : setting.uncertain());
    }
  }

  private void readDefaults(Instruction call) {
    for (Origin origin : call.arguments().get(0).origins()) {
      if (origin instanceof Instruction made && made.kind() == Kind.ARRAY) {
        for (Value item : made.arguments()) {
          item.constants(String.class)
              .forEach(text -> layers.add(Rank.DEFAULT, pair(text, "[=:]", call)));
          if (!item.isConstant()) {
            doubtKeys(call);
          }
        }
      } else if (origin instanceof Instruction made && made.owner().startsWith("java.util.")) {
        readMap(made, call);
      } else {
        doubtKeys(call);
      }
    }
  }

  /** A map from {@code Map.of} or {@code singletonMap}, or a new one that the method fills. */
  private void readMap(Instruction made, Instruction call) {
    if (made.kind() == Kind.CALL && Set.of("of", "singletonMap").contains(made.name())) {
      readEntries(made);
    } else if (made.kind() == Kind.NEW && made.arguments().isEmpty()) {
      for (Instruction user : made.consumers()) {
        if (Set.of("put", "setProperty").contains(user.name()) && user.arguments().size() == 2) {
          readEntries(user);
        } else if (!user.equals(call) && user.kind() != Kind.CAST) {
          doubtKeys(call);
        }
      }
    } else {
      doubtKeys(call);
    }
  }

  /** Reads a call whose arguments are keys and values by turns. */
  private void readEntries(Instruction call) {
    List<Value> arguments = call.arguments();
    for (int at = 0; at + 1 < arguments.size(); at += 2) {
      if (!arguments.get(at).isConstant()) {
        doubtKeys(call);
      }
      settings(arguments.get(at), arguments.get(at + 1), call)
          .forEach(setting -> layers.add(Rank.DEFAULT, setting));
    }
  }

  private static List<Setting> settings(Value keys, Value value, Instruction at) {
    List<String> texts = value.constants(String.class);
    boolean isKnown = keys.origins().size() == 1 && value.origins().size() == 1;
    return keys.constants(String.class).stream()
        .map(
            key ->
                isKnown && value.isConstant() && !texts.isEmpty()
                    ? setting(key, String.join(",", texts), at)
                    : setting(key, "", at).uncertain())
        .toList();
  }

  private static Setting pair(String text, String separator, Instruction at) {
    String[] parts = text.split(separator, 2);
    return setting(parts[0], parts.length == 1 ? "" : parts[1], at);
  }

  private static Setting setting(String key, String value, Instruction at) {
    return new Setting(key, value, "", at.element().type().name(), at.line());
  }

  private void doubtKeys(Instruction call) {
    layers.doubt(Names.of(call.element()) + " sets keys that are not literals");
  }
}
