package dev.postil.check.path;

import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.textfile.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file on the path that is no class file. */
public final class Resource {
  private final ScannedFiles files;
  private final PackageRoot root;
  private final ArchiveEntry entry;
  private final String name;
  private final boolean own;

  Resource(ScannedFiles files, PackageRoot root, ArchiveEntry entry, String name, boolean own) {
    this.files = files;
    this.root = root;
    this.entry = entry;
    this.name = name;
    this.own = own;
  }

  /** The name by which a class loader finds it, or in a war {@code WEB-INF/web.xml} and so on. */
  public String name() {
    return name;
  }

  /** The jar or folder that holds it, as {@link ClassNode#source} names that. */
  public String source() {
    return root.source();
  }

  /** Its place as users see it, for messages. */
  public String location() {
    return root.archive().nameOf(entry.name());
  }

  public boolean isOwn() {
    return own;
  }

  /**
   * Reads the file.
   *
   * @throws UncheckedIOException if it is gone
   * @throws BadInputException if it is damaged or over the limit of an entry
   */
  public byte[] bytes() {
    return files.read(root, entry);
  }

  /** As {@link #bytes}, in the encoding that its first bytes show, or else UTF-8. */
  public String text() {
    return new String(TextEncoding.toUtf8(bytes()), StandardCharsets.UTF_8);
  }

  /** The lines of a list such as a service file, without comments and blanks. */
  public List<String> items() {
    return text()
        .lines()
        .map(line -> line.split("#", 2)[0].strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    return location();
  }
}
