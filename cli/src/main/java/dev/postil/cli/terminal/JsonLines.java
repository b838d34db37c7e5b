package dev.postil.cli.terminal;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.postil.index.BrokenValue;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object on each line, in valid UTF-8: control characters and surrogates, paired or lone,
 * are written as escapes.
 */
public final class JsonLines implements Closeable {
  private final JsonGenerator json;

  JsonLines(OutputStream out, boolean asciiOnly) throws IOException {
    json =
        new JsonFactoryBuilder()
            .rootValueSeparator("")
            .configure(JsonWriteFeature.ESCAPE_NON_ASCII, asciiOnly)
            .characterEscapes(new JsonEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
            .build()
            .createGenerator(out);
  }

  public JsonLines start() throws IOException {
    json.writeStartObject();
    return this;
  }

  public JsonLines start(IndexedElement element) throws IOException {
    return start()
        .put("kind", element.kind().label())
        .put("element", element.id())
        .put("source", element.source());
  }

  /** Writes a key with null, an {@code Optional}, or any value that an annotation can hold. */
  public JsonLines put(String key, @Nullable Object value) throws IOException {
    json.writeFieldName(key);
    write(value instanceof Optional<?> optional ? optional.orElse(null) : value);
    return this;
  }

  /**
   * Writes an element's modifiers, its place in the source, and whether it is the application's.
   */
  public JsonLines putDetails(IndexedElement element) throws IOException {
    OptionalInt line = element.line();
    return put("modifiers", element.modifierNames())
        .put("file", element.sourceFile())
        .put("line", line.isPresent() ? line.getAsInt() : null)
        .put("own", element.isOwn());
  }

  public void end() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void write(@Nullable Object value) throws IOException {
    if (value instanceof IndexedAnnotation annotation) {
      writeAnnotation(annotation);
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof BrokenValue broken) {
      start().put("error", broken.exception()).put("reason", broken.reason());
      json.writeEndObject();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }

  private void writeAnnotation(IndexedAnnotation annotation) throws IOException {
    start().put("type", annotation.type());
    json.writeObjectFieldStart("values");
    for (Map.Entry<String, Object> member : annotation.values().entrySet()) {
      put(member.getKey(), member.getValue());
    }
    json.writeEndObject();
    Optional<String> spelled = annotation.spelledType();
    if (spelled.isPresent()) {
      put("spells", spelled);
    }
    json.writeEndObject();
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
