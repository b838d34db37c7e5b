package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which classes own code starts without a web server. A launcher is a {@code
 * SpringApplication} or its builder, and is known by the instruction that makes it.
 */
final class Launchers {
  private static final List<String> TYPES =
      Names.in(
          "org.springframework.boot.", "SpringApplication", "builder.SpringApplicationBuilder");

  /** The class literals that each launcher is given. */
  private final Map<Instruction, Set<String>> sources = new HashMap<>();

  private final Set<Instruction> withoutServer = new HashSet<>();
  private final Set<Instruction> withComputedSources = new HashSet<>();

  /** Whether the server is switched off for a launcher that another method has made. */
  private boolean hasUntraced;

  Launchers(Application app, Predicate<ClassNode> inTests) {
    TYPES.stream()
        .flatMap(type -> app.code().inClassesNaming(type).filter(each -> each.owner().equals(type)))
        .filter(each -> !inTests.test(each.element().type()))
        .forEach(this::read);
  }

  /** Whether no start of a class is sure to have a web server, and some start may have none. */
  boolean mayLackServer(String className) {
    List<Instruction> launchers =
        sources.keySet().stream()
            .filter(each -> sources.getOrDefault(each, Set.of()).contains(className))
            .toList();
    return hasUntraced
        || (launchers.isEmpty()
            ? !Collections.disjoint(withComputedSources, withoutServer)
            : withoutServer.containsAll(launchers));
  }

  private void read(Instruction call) {
    Instruction receiver = launcherOf(call.receiver());
    // Boot starts no server for a parent.
    if (switchesServerOff(call) || call.name().equals("child")) {
      if (receiver != null) {
        withoutServer.add(receiver);
      } else {
        hasUntraced |= switchesServerOff(call);
      }
    }
    boolean isParent = call.name().equals("parent");
    if (isParent) {
      withoutServer.add(call);
    }
    Instruction taker = isParent || makesLauncher(call) || receiver == null ? call : receiver;
    List<String> types =
        call.kind() == Instruction.Kind.CALL || call.kind() == Instruction.Kind.NEW
            ? Descriptors.parameters(call.descriptor())
            : List.of();
    for (int i = 0; i < types.size(); i++) {
      if (Roots.TAKE_SOURCES.contains(call.name())
          && Descriptors.elementType(types.get(i)).equals("java.lang.Class")) {
        Value classes = call.arguments().get(i);
        sources.computeIfAbsent(taker, absent -> new HashSet<>()).addAll(classes.classLiterals());
        if (!classes.isConstant()) {
          withComputedSources.add(taker);
        }
      }
    }
  }

  private static boolean switchesServerOff(Instruction call) {
    return call.name().matches("web|setWebApplicationType")
        && !call.arguments().get(0).origins().stream()
            .allMatch(
                each ->
                    each instanceof Instruction read && read.name().matches("SERVLET|REACTIVE"));
  }

  private static boolean makesLauncher(Instruction call) {
    return call.kind() == Instruction.Kind.NEW || call.name().matches("child|sibling");
  }

  /** Follows a chain of fluent calls back to the launcher; null if it is not made here. */
  private static @Nullable Instruction launcherOf(Value value) {
    Instruction source =
        value.origins().size() == 1 && value.sources().size() == 1 ? value.sources().get(0) : null;
    if (source == null || !TYPES.contains(source.owner())) {
      return null;
    }
    return makesLauncher(source) ? source : launcherOf(source.receiver());
  }
}
