package dev.postil.index.packages;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.PackageInfo;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Lists what Postil and the JDK tell of a package, in one form. */
final class PackageFacts {
  private PackageFacts() {}

  static List<Object> of(Package known, List<URL> locations) {
    return Arrays.asList(
        known.getName(),
        known.getSpecificationTitle(),
        known.getSpecificationVersion(),
        known.getSpecificationVendor(),
        known.getImplementationTitle(),
        known.getImplementationVersion(),
        known.getImplementationVendor(),
        known.isSealed(),
        locations.stream().map(known::isSealed).toList(),
        known.toString(),
        outcome(() -> known.isCompatibleWith("2.0")));
  }

  static List<Object> of(PackageInfo<?> info, List<URL> locations) {
    return Arrays.asList(
        info.name(),
        info.specificationTitle().orElse(null),
        info.specificationVersion().orElse(null),
        info.specificationVendor().orElse(null),
        info.implementationTitle().orElse(null),
        info.implementationVersion().orElse(null),
        info.implementationVendor().orElse(null),
        info.isSealed(),
        locations.stream().map(info::isSealed).toList(),
        info.toString(),
        outcome(() -> info.isCompatibleWith("2.0")));
  }

  static String outcome(BooleanSupplier question) {
    try {
      return String.valueOf(question.getAsBoolean());
    } catch (NumberFormatException e) {
      return "refused";
    }
  }

  /** A jar's own URL, and some that only look like it. */
  static List<URL> locationsNear(Path jar) throws IOException {
    return List.of(
        jar.toUri().toURL(),
        URI.create("jar:" + jar.toUri() + "!/").toURL(),
        jar.getParent().toUri().toURL(),
        jar.resolveSibling("another.jar").toUri().toURL());
  }

  static List<PackageInfo<IndexedAnnotation>> named(String name, AnnotationIndex index) {
    return index.packages().stream().filter(each -> each.name().equals(name)).toList();
  }
}
