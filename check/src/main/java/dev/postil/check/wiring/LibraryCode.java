package dev.postil.check.wiring;

import dev.postil.check.code.Code;
import dev.postil.check.code.Instruction;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.AccessFlags;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a library that may act on an annotation from one that only names it. */
final class LibraryCode {
  private static final String S = "org.springframework.";
  private static final String ASPECT = "org.aspectj.lang.annotation.Aspect";

  /** The types through which Spring hands a library other beans. */
  private static final List<String> EXTENSIONS =
      List.of(
          S + "beans.factory.config.BeanPostProcessor",
          S + "beans.factory.config.BeanFactoryPostProcessor",
          S + "context.ApplicationContextInitializer",
          S + "aop.Advisor");

  private final ClassPath path;
  private final Code code;
  private final Map<ClassNode, Boolean> looksUp = new HashMap<>();
  private @Nullable Set<String> springLibraries;

  LibraryCode(ClassPath path, Code code) {
    this.path = path;
    this.code = code;
  }

  boolean mayLookUpAnnotations(ClassNode namer) {
    return looksUp.computeIfAbsent(
        namer,
        absent ->
            withUsers(namer)
                .anyMatch(
                    type ->
                        path.isOwn(type)
                            || path.isOn(type, ASPECT)
                            || code.instructions(type).anyMatch(LibraryCode::handlesAnnotations)));
  }

  /** Some classes, with those that use them. One class may hold the names that another looks up. */
  private Stream<ClassNode> withUsers(ClassNode type) {
    return Stream.concat(Stream.of(type), path.references().mayName(type.name()).stream());
  }

  /**
   * Whether code may look annotations up. Reflection's methods have the word in their names, and so
   * have those that wrap them.
   */
  private static boolean handlesAnnotations(Instruction each) {
    return each.name().toLowerCase(Locale.ROOT).contains("annotat")
        || Names.simple(each.owner()).contains("Annotat")
        || (!each.owner().isEmpty() && each.ownerType().is(AccessFlags.ANNOTATION));
  }

  boolean mayReachBean(ClassNode namer, ClassNode bean) {
    return KnownFrameworks.isSpringProject(namer)
        || withUsers(namer).anyMatch(type -> springLibraries().contains(type.source()))
        || withUsers(namer).anyMatch(type -> path.references().any(type.name(), path::isOwn))
        || Stream.concat(
                bean.selfAndSupertypes().stream(),
                bean.annotatedElements().stream()
                    .flatMap(element -> element.annotations().stream())
                    .map(AnnotationNode::type))
            .anyMatch(type -> type.source().equals(namer.source()));
  }

  /** The jars that have configuration, aspects or extensions for Spring. */
  private Set<String> springLibraries() {
    if (springLibraries == null) {
      springLibraries =
          Stream.concat(
                  EXTENSIONS.stream().flatMap(each -> path.subtypes(path.type(each)).stream()),
                  Stream.of(ASPECT, KnownFrameworks.COMPONENT)
                      .flatMap(each -> path.annotatedWith(each).stream()))
              .map(ClassNode::source)
              .collect(Collectors.toSet());
    }
    return springLibraries;
  }
}
