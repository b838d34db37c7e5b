package dev.postil.check.injection;

import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.Resource;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a bean archive's {@code beans.xml} says.
 *
 * @param mode {@code all}, {@code annotated} or {@code none}
 * @param listed the interceptors, decorators and alternatives that it enables
 * @param mayExclude whether it keeps some classes from being discovered
 */
record BeansXml(String mode, Set<String> listed, boolean mayExclude, boolean wasRead) {
  static BeansXml read(Resource file, Application app) {
    // CDI 4 changed the default, and is the first to have build compatible extensions.
    boolean isCdi4 =
        app.classPath()
            .has("jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension");
    String byDefault = isCdi4 || file.name().startsWith("WEB-INF") ? "annotated" : "all";
    if (file.text().isBlank()) {
      return new BeansXml(byDefault, Set.of(), false, true);
    }
    XmlElement root = XmlFiles.of(app).parse(file).orElse(null);
    if (root == null) {
      return new BeansXml(byDefault, Set.of(), true, false);
    }
    String mode = root.attribute("bean-discovery-mode");
    return new BeansXml(
        mode.isEmpty() ? byDefault : mode,
        root.descendants()
            .filter(each -> each.name().equals("class"))
            .map(XmlElement::text)
            .collect(Collectors.toSet()),
        root.descendants()
            .anyMatch(each -> each.name().equals("scan") || each.name().equals("trim")),
        true);
  }
}
