package dev.postil.index.search;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Compiles fixtures from a short form of Java. A line that is not indented starts a public type, or
 * names the package of those that follow. Annotation types are kept at run time unless they say
 * otherwise, and the packages {@code lib}, {@code java.lang.annotation} and others are imported.
 */
final class Program {
  private static final String IMPORTS =
      "import dev.postil.*; import java.lang.annotation.*; import java.util.*; ";
  private static final Pattern KEYWORD =
      Pattern.compile("(?<![.\\w])(@interface|interface|class|enum|record) ");

  private Program() {}

  /** The same folder can be compiled into again, as when a library is upgraded. */
  static Path compile(Path out, String text) {
    boolean hasLibrary = text.contains("package lib;") || Files.isDirectory(out.resolve("lib"));
    String header = "";
    List<String> files = new ArrayList<>();
    for (String part : text.split("\n(?=[^\\s}])", -1)) {
      if (part.startsWith("package ")) {
        header = part.strip() + IMPORTS + (hasLibrary ? "import lib.*; " : "");
      } else if (part.startsWith("import ")) {
        header += part;
      } else {
        boolean keep = part.contains("@interface") && !part.contains("@Retention");
        String retention = keep ? "@Retention(RetentionPolicy.RUNTIME) " : "";
        files.add(header + KEYWORD.matcher(part).replaceFirst(retention + "public $0"));
      }
    }
    return Javac.compile(out, files.toArray(new String[0]));
  }

  /** A loader that shares Postil and the libraries with the tests. */
  static URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Program.class.getClassLoader());
  }

  /** Starts a scan that can look Postil's own annotations up. */
  static IndexBuilder scan(Path classes) {
    return AnnotationIndex.builder().add(classes).addForLookUp(Jars.locationOf(Search.class));
  }
}
