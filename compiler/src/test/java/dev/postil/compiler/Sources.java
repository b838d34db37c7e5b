package dev.postil.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Several source files in one text, each after a line such as {@code === p/Tag.java}. */
final class Sources {
  private Sources() {}

  static String resource(String name) throws IOException {
    try (InputStream in = Sources.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static List<Path> write(String text, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String section : text.split("(?m)^=== ", -1)) {
      if (!section.isEmpty()) {
        String[] nameAndContent = section.split("\n", 2);
        Path file = folder.resolve(nameAndContent[0]);
        Files.createDirectories(file.getParent());
        files.add(Files.writeString(file, nameAndContent[1]));
      }
    }
    return files;
  }
}
