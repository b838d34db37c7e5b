package dev.postil.index;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/** One copy of a resource, from {@link ClassPathResources#find}. */
public final class ResourceFile {
  private final String name;
  private final URL url;

  ResourceFile(String name, URL url) {
    this.name = name;
    this.url = url;
  }

  /** Returns the name that the class loader knows it by, such as {@code db/migration/V1.sql}. */
  public String name() {
    return name;
  }

  /** Returns the URL that the class loader gives for this copy. */
  public URL url() {
    return url;
  }

  /** Two are equal if their names and the texts of their URLs are. No host name is resolved. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof ResourceFile file
        && name.equals(file.name)
        && url.toExternalForm().equals(file.url.toExternalForm());
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + url.toExternalForm().hashCode();
  }

  /** Returns the name and the URL. */
  @Override
  public String toString() {
    return name + " at " + url;
  }
}
