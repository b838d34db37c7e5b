package dev.postil.check.json;

import dev.postil.check.model.Library;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.model.MemberNode;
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

  /** Whether an annotation keeps a property from being written. */
  public boolean hides(Use use) {
    return ignoring().contains(use.type())
        ? !Boolean.FALSE.equals(use.annotation().values().get("value"))
        : isJackson()
            && (use.type().equals(JACKSON + "JsonBackReference")
                || use.string("access").equals("WRITE_ONLY"));
  }

  boolean hides(MemberNode member, ClassPath path) {
    return path.on(member, JACKSON + "JsonBackReference", JACKSON + "JsonProperty").stream()
        .anyMatch(this::hides);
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

  /** Annotations of Jackson's databind, under the packages of both generations. */
  public static List<String> ofDatabind(String... names) {
    return Names.join(
        Names.in("com.fasterxml.jackson.databind.annotation.", names),
        Names.in("tools.jackson.databind.annotation.", names));
  }

  /** The annotations by which a class or a property names what maps it. */
  List<String> delegating(Direction direction) {
    boolean writes = direction == Direction.WRITE;
    return switch (this) {
      case JACKSON_2, JACKSON_3 -> ofDatabind(writes ? "JsonSerialize" : "JsonDeserialize");
      case GSON -> List.of(GSON_ANNOTATIONS + "JsonAdapter");
      case JSON_B ->
          Names.standard(
              "json.bind.annotation.JsonbTypeAdapter",
              "json.bind.annotation.JsonbType" + (writes ? "Serializer" : "Deserializer"));
      case JAXB -> Names.standard("xml.bind.annotation.adapters.XmlJavaTypeAdapter");
    };
  }
}
