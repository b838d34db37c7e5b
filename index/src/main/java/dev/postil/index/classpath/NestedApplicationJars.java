package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.error.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Which libraries of a Spring Boot jar or a war are the application's own modules: those in the
 * layer {@code application} of {@code layers.idx}, or else those with its Maven coordinates.
 */
final class NestedApplicationJars {
  static final String LAYERS = "layers.idx";

  private final List<String> ownLayer;
  private final ApplicationJarMatcher others;

  NestedApplicationJars(byte[] layers, ArchiveListing application) {
    List<String> lines = SpringBootIndexFiles.linesOf(layers);
    int start = lines.indexOf("- \"application\":") + 1;
    int end = start;
    while (start > 0 && end < lines.size() && !lines.get(end).endsWith(":")) {
      end++;
    }
    ownLayer = SpringBootIndexFiles.itemsOf(lines.subList(start, end));
    others = start > 0 ? ApplicationJarMatcher.NONE : ApplicationJarMatcher.builtWith(application);
  }

  /** For an unpacked application, given the path of any library in it. */
  static NestedApplicationJars inFolder(Path folder, String library, List<Problem> problems) {
    Path layers = folder.resolve(library.substring(0, library.indexOf('/'))).resolve(LAYERS);
    FolderArchive archive = FolderArchive.ofFile(layers, layers.toString());
    byte[] bytes =
        Files.exists(layers)
            ? new ArchiveListing(archive, true, problems).read(archive.entries().get(0))
            : new byte[0];
    try {
      archive =
          FolderArchive.open(
              folder, folder.toString(), List.of(ApplicationJarMatcher.MAVEN), problems);
    } catch (IOException e) {
      problems.add(Problems.of(e, folder.toString(), ApplicationJarMatcher.MAVEN));
    }
    return new NestedApplicationJars(bytes, new ArchiveListing(archive, true, problems));
  }

  /** {@code library} is its path in the application. */
  ApplicationJarMatcher ruleFor(String library) {
    for (String item : ownLayer) {
      if (item.endsWith("/") ? library.startsWith(item) : library.equals(item)) {
        return ApplicationJarMatcher.ALL;
      }
    }
    return others;
  }
}
