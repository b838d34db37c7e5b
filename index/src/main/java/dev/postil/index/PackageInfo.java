package dev.postil.index;

import dev.postil.index.classpath.FileUrls;
import dev.postil.index.live.RuntimePackageReader;
import dev.postil.index.model.ClassNode;
import dev.postil.index.query.PackageLocations;
import dev.postil.index.textfile.JarManifest;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package in one jar or folder, with what {@link Package} tells of it.
 *
 * <pre>{@code
 * Optional<String> version = PackageInfo.of(Shop.class).implementationVersion();
 * }</pre>
 *
 * <p>Titles, versions, vendors and sealing come from the package's section of the manifest, or else
 * from its main section.
 *
 * <ul>
 *   <li>In a Spring Boot jar or a war, the application's classes use the outer manifest.
 *   <li>As in the JVM, a plain folder's manifest does not count, and the unnamed package has no
 *       facts.
 *   <li>For a loaded class, Postil falls back on the {@code Package} only if the loader names no
 *       local path.
 * </ul>
 *
 * @param <A> how its annotations are given: {@link IndexedAnnotation} from an index, {@link
 *     Annotation} for a live class
 */
public final class PackageInfo<A> {
  private final String name;
  private final String source;
  private final JarManifest manifest;
  private final List<A> annotations;

  /** Null for a package from an index. */
  private final @Nullable Package live;

  private PackageInfo(
      String name,
      String source,
      JarManifest manifest,
      List<A> annotations,
      @Nullable Package live) {
    this.name = name;
    this.source = source;
    this.manifest = manifest;
    this.annotations = annotations;
    this.live = live;
  }

  static PackageInfo<IndexedAnnotation> of(PackageLocations.Location location) {
    ClassNode info = location.info();
    return new PackageInfo<>(
        location.name(),
        location.pathEntry().source(),
        location.pathEntry().manifest(),
        IndexedAnnotation.of(info == null ? List.of() : info.annotations()),
        null);
  }

  /**
   * Returns the package of a live class, as the class's own jar or folder describes it, also if the
   * package is in several. In a named module, where {@link Package} knows no versions, they come
   * from the module's manifest; such a package is always sealed.
   *
   * @throws IllegalArgumentException for an array or a primitive, which have no package
   * @throws UncheckedIOException if the jar or the module's manifest cannot be read
   */
  public static PackageInfo<Annotation> of(Class<?> type) {
    Package live = type.getPackage();
    if (live == null) {
      throw new IllegalArgumentException(
          type.getTypeName() + " has no package; give a class or an interface");
    }
    return new PackageInfo<>(
        live.getName(),
        RuntimePackageReader.sourceOf(type),
        RuntimePackageReader.manifestOf(type),
        RuntimePackageReader.annotationsOf(type),
        live);
  }

  /** Returns the name, which is empty for the unnamed package. */
  public String name() {
    return name;
  }

  /** Returns the jar or folder. It is empty for a live class whose loader does not tell. */
  public String source() {
    return source;
  }

  /** Returns the annotations of the {@code package-info} class in the same place. */
  public List<A> annotations() {
    return annotations;
  }

  /** As {@link Package#getSpecificationTitle}. */
  public Optional<String> specificationTitle() {
    return attribute("specification-title");
  }

  /** As {@link Package#getSpecificationVersion}. */
  public Optional<String> specificationVersion() {
    return attribute("specification-version");
  }

  /** As {@link Package#getSpecificationVendor}. */
  public Optional<String> specificationVendor() {
    return attribute("specification-vendor");
  }

  /** As {@link Package#getImplementationTitle}. */
  public Optional<String> implementationTitle() {
    return attribute("implementation-title");
  }

  /** As {@link Package#getImplementationVersion}. */
  public Optional<String> implementationVersion() {
    return attribute("implementation-version");
  }

  /** As {@link Package#getImplementationVendor}. */
  public Optional<String> implementationVendor() {
    return attribute("implementation-vendor");
  }

  /** A class loader gives the unnamed package nothing from a manifest. */
  private Optional<String> attribute(String key) {
    return name.isEmpty() ? Optional.empty() : Optional.ofNullable(manifest.attribute(name, key));
  }

  /** As {@link Package#isSealed()}. The packages of the JDK's modules are always sealed. */
  public boolean isSealed() {
    return !name.isEmpty() && (manifest.seals(name) || source.startsWith("jrt:/"));
  }

  /**
   * As {@link Package#isSealed(URL)}. A relative {@link #source} is taken from the working folder.
   */
  public boolean isSealed(URL location) {
    return live != null
        ? live.isSealed(location)
        : FileUrls.names(location.toString(), source) && isSealed();
  }

  /**
   * As {@link Package#isCompatibleWith}: whether the specification version is at least {@code
   * desired}.
   *
   * @throws NumberFormatException if that version is unknown, or either is not numbers and dots
   */
  public boolean isCompatibleWith(String desired) {
    String version =
        specificationVersion()
            .filter(known -> !known.isEmpty())
            .orElseThrow(() -> new NumberFormatException("Empty version string"));
    int[] has = numbers(version);
    int[] wants = numbers(desired);
    int length = Math.max(has.length, wants.length);
    return Arrays.compare(Arrays.copyOf(has, length), Arrays.copyOf(wants, length)) >= 0;
  }

  private static int[] numbers(String version) {
    int[] numbers = Stream.of(version.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
    if (IntStream.of(numbers).anyMatch(number -> number < 0)) {
      throw new NumberFormatException("A version has no negative part: " + version);
    }
    return numbers;
  }

  /** Two are equal if they have the same name, source, manifest attributes and annotations. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageInfo<?> info
        && name.equals(info.name)
        && source.equals(info.source)
        && manifest.equals(info.manifest)
        && annotations.equals(info.annotations);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + source.hashCode();
  }

  /** As {@link Package#toString}. */
  @Override
  public String toString() {
    return "package "
        + name
        + specificationTitle()
            .filter(title -> !title.isEmpty())
            .map(title -> ", " + title)
            .orElse("")
        + specificationVersion()
            .filter(version -> !version.isEmpty())
            .map(version -> ", version " + version)
            .orElse("");
  }
}
