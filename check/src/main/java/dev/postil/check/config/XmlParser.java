package dev.postil.check.config;

import dev.postil.check.path.Resource;
import dev.postil.index.error.BadInputException;
import dev.postil.index.textfile.TextEncoding;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads one XML file. It opens nothing else: a DTD counts as empty, and an entity is refused. */
final class XmlParser {
  private static final int MAX_DEPTH = 100;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Resource file;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private @Nullable XmlElement root;
  private String doctype = "";
  private boolean refusedEntity;

  XmlParser(Resource file) {
    this.file = file;
  }

  XmlElement parse() throws UnreadableFileException {
    return read(UnreadableFileException.bytesOf(file), false);
  }

  /** Whether the root is Spring's {@code beans}. What comes after its start tag is not read. */
  boolean hasSpringRoot() {
    try {
      XmlElement start = read(file.bytes(), true);
      // CDI's beans.xml may have no namespace either, but Spring then demands its DTD.
      return start.springName().equals("beans:beans")
          && (!start.namespace().isEmpty() || doctype.endsWith(".dtd"));
    } catch (UnreadableFileException | UncheckedIOException | BadInputException e) {
      // Nothing shows that it is configuration. If a file or class names it, parsing reports it.
      return false;
    }
  }

  private XmlElement read(byte[] bytes, boolean onlyRoot) throws UnreadableFileException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // From JDK 24 the parser has a limit of its own, which it reports as a fault of form.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    factory.setXMLResolver((publicId, systemId, base, namespace) -> standIn(systemId));
    int line = 1;
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(decode(bytes)));
      while (reader.hasNext() && !(onlyRoot && root != null)) {
        switch (reader.next()) {
          case XMLStreamConstants.START_ELEMENT ->
              start(reader, root == null ? reader.getLocation().getLineNumber() : line);
          case XMLStreamConstants.END_ELEMENT -> open.pop();
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
              open.element().text.append(reader.getText());
          default -> {}
        }
        line = Math.max(line, reader.getLocation().getLineNumber());
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The parser's message may quote the file, so only the place is passed on.
      if (e instanceof XMLStreamException located && located.getLocation() != null) {
        line = Math.max(line, located.getLocation().getLineNumber());
      }
      throw new UnreadableFileException(
          file, line, refusedEntity ? "uses an external entity" : "is not well-formed XML");
    }
    return Objects.requireNonNull(root);
  }

  private InputStream standIn(@Nullable String systemId) throws XMLStreamException {
    if (root != null) {
      refusedEntity = true;
      throw new XMLStreamException("external entity");
    }
    doctype = Objects.requireNonNullElse(systemId, "");
    return InputStream.nullInputStream();
  }

  /**
   * Decodes a file in the encoding that it declares. Given bytes, the JDK's parser would print
   * their faults to the standard error stream.
   */
  private static String decode(byte[] bytes) {
    String text = new String(TextEncoding.toUtf8(bytes), StandardCharsets.UTF_8);
    Matcher declared =
        ENCODING.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? new String(bytes, Charset.forName(declared.group(1)))
        : text;
  }

  private void start(XMLStreamReader reader, int line) throws UnreadableFileException {
    if (open.size() == MAX_DEPTH) {
      throw new UnreadableFileException(
          file, line, "is over the limit of " + MAX_DEPTH + " levels");
    }
    Map<String, String> attributes = new HashMap<>();
    for (int at = 0; at < reader.getAttributeCount(); at++) {
      String namespace = Objects.requireNonNullElse(reader.getAttributeNamespace(at), "");
      attributes.put(
          XmlElement.qualified(namespace, reader.getAttributeLocalName(at)),
          reader.getAttributeValue(at));
    }
    String namespace = Objects.requireNonNullElse(reader.getNamespaceURI(), "");
    XmlElement element = new XmlElement(file, line, namespace, reader.getLocalName(), attributes);
    if (root == null) {
      root = element;
    } else {
      open.element().children.add(element);
    }
    open.push(element);
  }
}
