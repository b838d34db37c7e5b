package dev.postil.check.config;

import dev.postil.check.path.Resource;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.constructor.SafeConstructor;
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
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Flattens YAML to keys as Spring Boot does. It makes no objects but numbers and booleans. */
final class YamlParser extends SafeConstructor {
  private static final int MAX_DEPTH = 50;

  /** Aliases let a small file stand for any number of nodes. */
  private static final int MAX_NODES = 500_000;

  private static final Set<Tag> CONVERTED = Set.of(Tag.BOOL, Tag.INT, Tag.FLOAT);

  private final Resource file;
  private int nodes;
  private int line;

  private YamlParser(Resource file, LoaderOptions options) {
    super(options);
    setAllowDuplicateKeys(false);
    this.file = file;
  }

  static List<Document> parse(Resource file) throws UnreadableFileException {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setNestingDepthLimit(MAX_DEPTH);
    StreamReader text =
        new StreamReader(
            new UnicodeReader(new ByteArrayInputStream(UnreadableFileException.bytesOf(file))));
    YamlParser parser = new YamlParser(file, options);
    List<Document> documents = new ArrayList<>();
    // SnakeYAML's messages quote the file, so only the place is passed on.
    try {
      Composer composer = new Composer(new ParserImpl(text, options), new Resolver(), options);
      while (composer.checkNode()) {
        List<Setting> settings = new ArrayList<>();
        parser.flatten("", composer.getNode(), 0, settings);
        documents.add(new Document(settings));
      }
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark() != null ? e.getProblemMark() : text.getMark();
      throw new UnreadableFileException(
          file, mark.getLine() + 1, "is not valid YAML at column " + (mark.getColumn() + 1));
    } catch (YAMLException e) {
      throw new UnreadableFileException(
          file,
          text.getLine() + 1,
          "has, from here on, a character that YAML forbids or over " + MAX_DEPTH + " levels");
    } catch (IllegalArgumentException | ClassCastException e) {
      throw new UnreadableFileException(file, parser.line, "has a value that its tag forbids");
    }
    return documents;
  }

  private void flatten(String key, Node node, int depth, List<Setting> to)
      throws UnreadableFileException {
    if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
      throw new UnreadableFileException(
          file, line, "is over the limit of " + MAX_NODES + " nodes or " + MAX_DEPTH + " levels");
    }
    if (node instanceof MappingNode mapping) {
      flattenMapping(mapping);
      for (NodeTuple entry : mapping.getValue()) {
        line = entry.getKeyNode().getStartMark().getLine() + 1;
        if (entry.getKeyNode() instanceof ScalarNode scalar) {
          String name = textOf(scalar);
          String dot = key.isEmpty() || name.startsWith("[") ? "" : ".";
          flatten(key + dot + name, entry.getValueNode(), depth + 1, to);
        }
      }
    } else if (node instanceof SequenceNode sequence && !sequence.getValue().isEmpty()) {
      for (int index = 0; index < sequence.getValue().size(); index++) {
        flatten(key + "[" + index + "]", sequence.getValue().get(index), depth + 1, to);
      }
    } else if (!key.isEmpty()) {
      String value = node instanceof ScalarNode scalar ? textOf(scalar) : "";
      to.add(new Setting(key, value, "", file.location(), line));
    }
  }

  private String textOf(ScalarNode scalar) {
    if (CONVERTED.contains(scalar.getTag())) {
      return String.valueOf(constructObject(scalar));
    }
    return scalar.getTag().equals(Tag.NULL) ? "" : scalar.getValue();
  }
}
