package dev.postil.cli;

import java.nio.file.Path;

/** The fixture in {@code src/test/resources/bank}: an application and its library, as a war. */
final class Bank {
  static final Path FOLDER = Path.of("target/bank");
  static final Path CLASSES = FOLDER.resolve("war/WEB-INF/classes");
  static final Path LIBRARY = FOLDER.resolve("war/WEB-INF/lib/lib.jar");
  static final Path WAR = FOLDER.resolve("bank.war");

  /** A war with the library and no class of its own. */
  static final Path EMPTY_WAR = FOLDER.resolve("empty.war");

  static {
    Path library = FOLDER.resolve("lib");
    LIBRARY.getParent().toFile().mkdirs();
    JdkTools.run(
        "javac",
        "-proc:none",
        "-d",
        library,
        JdkTools.source("bank", "Web"),
        JdkTools.source("bank", "Legacy"));
    JdkTools.run(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        library,
        "-d",
        CLASSES,
        JdkTools.source("bank", "Billing"));
    JdkTools.run("jar", "-c", "-f", LIBRARY, "-C", library, ".");
    JdkTools.run("jar", "-c", "-f", WAR, "-C", FOLDER.resolve("war"), ".");
    JdkTools.run("jar", "-c", "-f", EMPTY_WAR, "-C", FOLDER.resolve("war"), "WEB-INF/lib");
  }

  private Bank() {}
}
