package dev.postil.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Builds an executable jar in Spring Boot's layout, whose library has changed since the application
 * was compiled. The library has a warning of its own.
 */
final class BillingApp {
  static final String HEALTHY = "class Billing {}";

  /** One warning, on line 3. */
  static final String DEAD =
      """
      class Billing {
        @Job(retries = 3)
        void charge(int cents) {}
      }
      """;

  private static final String LIBRARY =
      """
      package lib;
      import java.lang.annotation.*;
      public class Api {
        @Retention(RetentionPolicy.RUNTIME) public @interface Job { %s }
        @Retention(RetentionPolicy.RUNTIME) public @interface Gone {}
        @Retention(RetentionPolicy.RUNTIME) public @interface Uses { Class<?> value(); }
        public enum Mode { %s }
        public static class Driver {}
        @Uses(Driver.class) static class Optional {}
      }
      """;

  private BillingApp() {}

  static Path build(Path folder, String billing) throws IOException {
    return build(folder, "lib-1.0.jar", billing);
  }

  static Path build(Path folder, String libraryName, String billing) throws IOException {
    Path work = Files.createTempDirectory(folder, "app");
    Path content = work.resolve("content");
    Path lib = Files.createDirectories(content.resolve("BOOT-INF/lib")).resolve(libraryName);
    String mode = "Mode mode() default Mode.FAST;";
    String members = mode + "int retries() default 0; int delay() default 0;";
    Path old = compile(work, "old", "Api", LIBRARY.formatted(members, "FAST, SAFE"));
    Path current = compile(work, "new", "Api", LIBRARY.formatted(mode, "FAST"));
    Files.delete(current.resolve("lib/Api$Gone.class"));
    Files.delete(current.resolve("lib/Api$Driver.class"));
    JdkTools.run("jar", "-c", "-f", lib, "-C", current, ".");
    String source = "package com.acme; import lib.Api.*; " + billing;
    Files.move(compile(work, "own", "Billing", source, old), content.resolve("BOOT-INF/classes"));
    JdkTools.run("jar", "-c", "-0", "-f", work.resolve("app.jar"), "-C", content, ".");
    return work.resolve("app.jar");
  }

  private static Path compile(Path work, String output, String name, String text, Path... library)
      throws IOException {
    Path source = Files.writeString(work.resolve(name + ".java"), text);
    Path classes = work.resolve(output);
    Path path = library.length == 0 ? classes : library[0];
    JdkTools.run("javac", "-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes, source);
    return classes;
  }
}
