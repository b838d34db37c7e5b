package dev.postil.cli;

import java.nio.file.Path;

/** The fixture in {@code src/test/resources/shop}, compiled once and packed as people pack it. */
final class Shop {
  static final Path FOLDER = Path.of("target/shop");
  static final Path CLASSES = FOLDER.resolve("classes");
  static final Path JAR = FOLDER.resolve("shop.jar");

  /** The jar with no annotation type in it, and those types after an incompatible change. */
  static final Path USERS = FOLDER.resolve("users.jar");

  static final Path UPGRADED = FOLDER.resolve("upgraded");

  static {
    String classPath = System.getProperty("java.class.path");
    JdkTools.run(
        "javac",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        classPath,
        "-d",
        CLASSES,
        JdkTools.source("shop", "Api"),
        JdkTools.source("shop", "Shop"),
        JdkTools.source("shop", "package-info"),
        JdkTools.source("shop", "Other"));
    JdkTools.run("javac", "-proc:none", "-d", UPGRADED, JdkTools.source("shop", "Upgraded"));
    JdkTools.run(
        "jar", "-c", "-f", JAR, "-m", "src/test/resources/shop/manifest.txt", "-C", CLASSES, ".");
    JdkTools.run("jar", "-c", "-f", USERS, "-C", CLASSES, "com");
  }

  private Shop() {}
}
