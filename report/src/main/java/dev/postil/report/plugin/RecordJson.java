package dev.postil.report.plugin;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Hands records from one task of a build to the next. All that has parts is a JSON array of them.
 * Only the plugin that wrote it reads it, so it is no stored format.
 */
final class RecordJson {
  private RecordJson() {}

  static String write(Record value) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(value, json);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator json)
      throws IOException, ReflectiveOperationException {
    if (value instanceof String || value instanceof Integer || value instanceof Boolean) {
      json.writeObject(value);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else {
      json.writeStartArray();
      for (Object part : partsOf(value)) {
        write(part, json);
      }
      json.writeEndArray();
    }
  }

  private static Collection<?> partsOf(Object value) throws ReflectiveOperationException {
    if (value instanceof Collection<?> items) {
      return items;
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof OptionalInt optional) {
      return optional.stream().boxed().toList();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
          .toList();
    }
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      parts.add(component.getAccessor().invoke(value));
    }
    return parts;
  }

  static <T extends Record> T read(String text, Class<T> type) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      return type.cast(read(json, type));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  private static Object read(JsonParser json, Type type)
      throws IOException, ReflectiveOperationException {
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    if (json.currentToken() != JsonToken.START_ARRAY) {
      if (raw.isEnum()) {
        return raw.getField(json.getText()).get(null);
      }
      return raw == String.class
          ? json.getText()
          : raw == int.class ? (Object) json.getIntValue() : json.getBooleanValue();
    }
    Type[] types = typesOfParts(type, raw);
    List<Object> parts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      parts.add(read(json, types[parts.size() % types.length]));
    }
    return make(raw, parts);
  }

  private static Type[] typesOfParts(Type type, Class<?> raw) {
    if (raw.isRecord()) {
      return Stream.of(raw.getRecordComponents())
          .map(RecordComponent::getGenericType)
          .toArray(Type[]::new);
    }
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()
        : new Type[] {int.class};
  }

  private static Object make(Class<?> type, List<Object> parts)
      throws ReflectiveOperationException {
    if (type.isRecord()) {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      return constructor.newInstance(parts.toArray());
    } else if (type == Optional.class) {
      return parts.stream().findFirst();
    } else if (type == OptionalInt.class) {
      return parts.stream().mapToInt(Integer.class::cast).findFirst();
    } else if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < parts.size(); i += 2) {
        map.put(parts.get(i), parts.get(i + 1));
      }
      return map;
    }
    return type == Set.class ? new LinkedHashSet<>(parts) : parts;
  }
}
