package dev.postil.check.config;

import dev.postil.check.model.Application;
import dev.postil.check.path.Resource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The XML files on the path. Each is parsed when it is first asked for. */
public final class XmlFiles {
  private final Application app;
  private final Locations locations;
  private final Map<Resource, Optional<XmlElement>> parsed = new HashMap<>();
  private @Nullable List<Resource> springFiles;

  private XmlFiles(Application app) {
    this.app = app;
    this.locations = new Locations(app.classPath().resources());
  }

  public static XmlFiles of(Application app) {
    return app.model(XmlFiles.class, XmlFiles::new);
  }

  /**
   * The root of a file. It is empty, and the user is told, if the file does not parse, uses an
   * external entity, or is over 16 MiB or 100 levels.
   */
  public Optional<XmlElement> parse(Resource file) {
    return parsed.computeIfAbsent(
        file,
        absent -> {
          try {
            return Optional.of(new XmlParser(file).parse());
          } catch (UnreadableFileException e) {
            app.notice(Objects.requireNonNull(e.getMessage()));
            return Optional.empty();
          }
        });
  }

  /**
   * The resources at a location such as {@code classpath*:parts/*.xml} or {@code /WEB-INF/a.xml}.
   *
   * @param relativeTo the file that imports it. A location without a prefix then starts in that
   *     file's folder, even with a leading slash.
   * @return an empty list if there are none, and no list if that cannot be known: for a URL, a
   *     placeholder, or a web application whose files are not on the path
   */
  public Optional<List<Resource>> locate(String springLocation, @Nullable Resource relativeTo) {
    return locations.find(springLocation, relativeTo);
  }

  /** The own files whose root is Spring's {@code beans}, whether or not anything loads them. */
  public List<Resource> springFiles() {
    if (springFiles == null) {
      springFiles =
          app.classPath().resources().all().stream()
              .filter(file -> file.isOwn() && file.name().endsWith(".xml"))
              .filter(file -> new XmlParser(file).hasSpringRoot())
              .toList();
    }
    return springFiles;
  }
}
