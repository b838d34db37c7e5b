package dev.postil.check.config;

import dev.postil.check.path.Resource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An element of an XML file. Its texts may be secrets, so never print or save them. */
public final class XmlElement {
  private static final String SPRING = "http://www.springframework.org/schema/";

  private final Resource file;
  private final int line;
  private final String namespace;
  private final String name;
  private final Map<String, String> attributes;
  final List<XmlElement> children = new ArrayList<>(0);
  final StringBuilder text = new StringBuilder(0);

  XmlElement(
      Resource file, int line, String namespace, String name, Map<String, String> attributes) {
    this.file = file;
    this.line = line;
    this.namespace = namespace;
    this.name = name;
    this.attributes = attributes;
  }

  public Resource file() {
    return file;
  }

  /** Where its start tag begins; for the root, where that ends. */
  public int line() {
    return line;
  }

  /** The URI of its namespace, or an empty text. */
  public String namespace() {
    return namespace;
  }

  /** Its name without a prefix. */
  public String name() {
    return name;
  }

  /**
   * Its name with the usual prefix of its Spring namespace, whichever the file uses: {@code
   * beans:bean}, {@code tx:annotation-driven}, {@code jpa:repositories}. No namespace counts as
   * {@code beans}, and the prefix of a foreign one is its URI.
   */
  public String springName() {
    return qualified(namespace.isEmpty() ? SPRING + "beans" : namespace, name);
  }

  static String qualified(String namespace, String name) {
    for (String start : List.of(SPRING + "data/", SPRING)) {
      if (namespace.startsWith(start)) {
        return namespace.substring(start.length()) + ":" + name;
      }
    }
    return namespace.isEmpty() ? name : namespace + ":" + name;
  }

  /** An empty text if it is absent. One in a namespace is named as in {@code p:location}. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  public Set<String> attributeNames() {
    return Collections.unmodifiableSet(attributes.keySet());
  }

  public Collection<String> attributeValues() {
    return Collections.unmodifiableCollection(attributes.values());
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** Itself and all elements inside it, in the order of the file. */
  public Stream<XmlElement> descendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::descendants));
  }

  /** The text directly inside it, without white space at its ends. */
  public String text() {
    return text.toString().strip();
  }

  @Override
  public String toString() {
    return "<" + name + "> in " + file.location() + ":" + line;
  }
}
