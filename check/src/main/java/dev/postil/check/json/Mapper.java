package dev.postil.check.json;

import dev.postil.check.model.Library;
import dev.postil.check.path.Names;
import java.util.List;

/** A library that maps objects to JSON or XML. */
public enum Mapper {
  JACKSON_2(new Library("Jackson", "com.fasterxml.jackson.databind.ObjectMapper")),
  JACKSON_3(new Library("Jackson", "tools.jackson.databind.ObjectMapper")),
  GSON(new Library("Gson", "com.google.gson.Gson")),
  JSON_B(new Library("Yasson", "org.eclipse.yasson.JsonBindingProvider")),
  JAXB(
      new Library(
          "JAXB",
          "org.glassfish.jaxb.runtime.v2.ContextFactory",
          "com.sun.xml.bind.v2.ContextFactory"));

  public static final String JACKSON = "com.fasterxml.jackson.annotation.";
  public static final String GSON_ANNOTATIONS = "com.google.gson.annotations.";

  @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be modified.
  private final Library library;

  Mapper(Library library) {
    this.library = library;
  }

  public Library library() {
    return library;
  }

  public boolean isJackson() {
    return this == JACKSON_2 || this == JACKSON_3;
  }

  /** The classes through which code uses it. */
  public List<String> entries() {
    return switch (this) {
      case JACKSON_2 ->
          Names.in(
              "com.fasterxml.jackson.databind.", "ObjectMapper", "ObjectReader", "ObjectWriter");
      case JACKSON_3 ->
          Names.in("tools.jackson.databind.", "ObjectMapper", "ObjectReader", "ObjectWriter");
      case GSON -> List.of("com.google.gson.Gson");
      case JSON_B -> Names.standard("json.bind.Jsonb");
      case JAXB -> Names.standard("xml.bind.JAXBContext", "xml.bind.JAXB");
    };
  }

  /** The annotations that keep a property out of the document. */
  public List<String> ignoring() {
    return switch (this) {
      case JACKSON_2, JACKSON_3 -> List.of(JACKSON + "JsonIgnore");
      case GSON -> List.of();
      case JSON_B -> Names.standard("json.bind.annotation.JsonbTransient");
      case JAXB -> Names.standard("xml.bind.annotation.XmlTransient");
    };
  }

  /** The annotations that give a property its name. */
  public List<String> naming() {
    return switch (this) {
      case JACKSON_2, JACKSON_3 -> List.of(JACKSON + "JsonProperty");
      case GSON -> List.of(GSON_ANNOTATIONS + "SerializedName");
      case JSON_B -> Names.standard("json.bind.annotation.JsonbProperty");
      case JAXB -> Names.standard("xml.bind.annotation.XmlElement");
    };
  }
}
