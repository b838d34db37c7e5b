package dev.postil.check.readers;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.CheckExemptions;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The annotations that are for compilers, tools or people, and so can never be dead. */
public final class Informational {
  /** What each group is for, and its names as {@link Reader#annotations} has them. */
  private static final Map<String, List<String>> PURPOSES =
      Map.of(
          "it tells the compiler or the JVM how to treat this declaration",
          List.of(
              "java.lang.*",
              "java.io.Serial",
              "jdk.*",
              "kotlin.*",
              "scala.*",
              "groovy.transform.*",
              "lombok.*",
              "dev.postil.*"),
          "it tells analysers and people whether a value may be null",
          List.of(
              "org.springframework.lang.*",
              "io.micrometer.common.lang.*",
              "io.micrometer.core.lang.*",
              "reactor.util.annotation.*",
              "androidx.annotation.*"),
          "it marks generated code",
          List.of(
              "jakarta.annotation.Generated",
              "javax.annotation.Generated",
              "javax.annotation.processing.*",
              "jakarta.persistence.metamodel.StaticMetamodel",
              "javax.persistence.metamodel.StaticMetamodel",
              "org.springframework.aot.generate.Generated"),
          "it is text for API documentation",
          List.of(
              "io.swagger.*",
              "springfox.documentation.annotations.*",
              "org.springdoc.*",
              "org.eclipse.microprofile.openapi.annotations.*",
              "com.github.xiaoymin.knife4j.annotations.*",
              "com.fasterxml.jackson.annotation.JsonPropertyDescription",
              "com.fasterxml.jackson.annotation.JsonClassDescription"),
          "it is for tools that run at build time",
          List.of(
              "org.mapstruct.*",
              "com.google.common.annotations.*",
              "org.springframework.stereotype.Indexed",
              "org.springframework.aot.hint.annotation.*",
              "org.springframework.context.annotation.ImportRuntimeHints",
              "org.springframework.context.annotation.Description",
              "org.springframework.boot.context.properties.NestedConfigurationProperty",
              "org.springframework.boot.context.properties.DeprecatedConfigurationProperty",
              "io.quarkus.runtime.annotations.RegisterForReflection"));

  /** The simple names of markers that many projects declare for themselves. */
  private static final Set<String> FOR_ANALYSERS =
      Set.of("Nullable", "NonNull", "Nonnull", "CheckForNull", "VisibleForTesting");

  private Informational() {}

  /** What an annotation type is for, if it is informational. */
  public static Optional<String> purposeOf(ClassNode type, boolean visible, ClassPath path) {
    String name = type.name();
    for (Map.Entry<String, List<String>> group : PURPOSES.entrySet()) {
      if (Reader.match(group.getValue(), name) > 0 && !name.startsWith("kotlin.test.")) {
        return Optional.of(group.getKey());
      }
    }
    if (CheckExemptions.isOptional(name)
        || (FOR_ANALYSERS.contains(Names.simple(name))
            && type.asAnnotationType().members().isEmpty())) {
      return Optional.of("it is for compilers and analysers");
    }
    if (Names.simple(name).equals("SuppressPostil")) {
      return Optional.of("it accepts findings of this check");
    }
    return visible || path.isOwn(type)
        ? Optional.empty()
        : Optional.of("it is for tools: reflection never sees it");
  }
}
