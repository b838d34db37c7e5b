package dev.postil.check.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.check.names.Suggestions;
import dev.postil.index.textfile.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in a settings file. Scalars stay text, since YAML would make {@code off} a boolean. A
 * method that finds the wrong thing throws {@link IllegalArgumentException} with the file and line.
 */
public final class YamlValue {
  private static final int LARGEST = 1 << 20;

  private final Path file;
  private final @Nullable Node node;

  private YamlValue(Path file, @Nullable Node node) {
    this.file = file;
    this.node = node == null || node.getTag().equals(Tag.NULL) ? null : node;
  }

  /** Reads the one document of a file. */
  public static YamlValue read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    }
    if (bytes.length > LARGEST) {
      throw new IllegalArgumentException(file + ": it is larger than the limit of 1 MiB");
    }
    StringReader text = new StringReader(new String(TextEncoding.toUtf8(bytes), UTF_8));
    LoaderOptions options = new LoaderOptions();
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(text), options);
      return new YamlValue(file, new Composer(parser, new Resolver(), options).getSingleNode());
    } catch (MarkedYAMLException e) {
      String context = e.getContext() == null ? "" : e.getContext() + ", ";
      String hint =
          context.contains("alias") || e.getProblem().contains("alias")
              ? "; quote a pattern that starts with *"
              : "";
      throw new IllegalArgumentException(
          place(file, e.getProblemMark()) + context + e.getProblem() + hint, e);
    } catch (YAMLException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static String place(Path file, @Nullable Mark mark) {
    return file + (mark == null ? "" : ":" + (mark.getLine() + 1)) + ": ";
  }

  /** The file and line, as the start of a message. */
  public String place() {
    return place(file, node == null ? null : node.getStartMark());
  }

  public int line() {
    return node == null ? 1 : node.getStartMark().getLine() + 1;
  }

  public IllegalArgumentException error(String message) {
    return new IllegalArgumentException(place() + message);
  }

  /**
   * The entries of a mapping, by their keys as {@code known} spells them. An entry with no value is
   * refused, unless {@code optional}.
   *
   * @param what a key's noun, such as {@code rule}
   */
  public Map<String, YamlValue> entries(String what, Collection<String> known, boolean optional) {
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    if (node != null && !(node instanceof MappingNode)) {
      throw error("expected lines of the form '" + what + ": value'");
    }
    for (NodeTuple entry :
        node instanceof MappingNode map ? map.getValue() : List.<NodeTuple>of()) {
      YamlValue key = new YamlValue(file, entry.getKeyNode());
      YamlValue value = new YamlValue(file, entry.getValueNode());
      String name = key.oneOf(what, known);
      if (entries.put(name, value) != null) {
        throw key.error("the " + what + " " + name + " is given twice");
      }
      if (value.node == null && !optional) {
        throw key.error("the " + what + " " + name + " has no value");
      }
    }
    return entries;
  }

  /** The items of a list. A single value counts as a list of one. */
  public List<YamlValue> items() {
    List<YamlValue> items = new ArrayList<>();
    if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> items.add(new YamlValue(file, item)));
    } else {
      items.add(this);
    }
    items.removeIf(item -> item.node == null);
    return items;
  }

  /** The parts of a single value that has commas. */
  public List<YamlValue> splitAtCommas() {
    Mark start = node == null ? null : node.getStartMark();
    return Stream.of(text().split(",", -1))
        .map(
            part ->
                new YamlValue(
                    file,
                    new ScalarNode(Tag.STR, part, start, start, DumperOptions.ScalarStyle.PLAIN)))
        .toList();
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw error("expected a single value");
  }

  /** The one of some names that this is, in any letter case. */
  public String oneOf(String what, Collection<String> names) {
    String typed = text();
    for (String name : names) {
      if (name.equalsIgnoreCase(typed)) {
        return name;
      }
    }
    String near = Suggestions.didYouMean(typed, names);
    throw error(
        "there is no %s called '%s'%s"
            .formatted(
                what, typed, near.isEmpty() ? ". Use one of " + String.join(", ", names) : near));
  }
}
