package dev.postil.check.readers;

import dev.postil.check.config.Configuration;
import dev.postil.check.json.Direction;
import dev.postil.check.json.GsonSetup;
import dev.postil.check.json.Mapped;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ParameterNode;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Jackson, Gson, JSON-B and JAXB. */
final class MapperReaders {
  /** The simple names of the annotations that count in one direction only. */
  private static final Set<String> FOR_READING =
      Set.of(
          "JsonCreator",
          "JsonSetter",
          "JsonAlias",
          "JsonAnySetter",
          "JsonDeserialize",
          "JsonPOJOBuilder",
          "JsonMerge",
          "JsonbCreator",
          "JsonbTypeDeserializer");

  private static final Set<String> FOR_WRITING =
      Set.of(
          "JsonSerialize",
          "JsonInclude",
          "JsonGetter",
          "JsonAnyGetter",
          "JsonPropertyOrder",
          "JsonRawValue",
          "JsonbPropertyOrder",
          "JsonbNillable",
          "JsonbTypeSerializer");

  /** Those that need something from the caller, which Postil does not follow. */
  private static final Set<String> ON_REQUEST =
      Set.of("JsonView", "JsonFilter", "JacksonInject", "JsonEnumDefaultValue");

  static final List<Reader> ROWS =
      List.of(
          jackson(Mapper.JACKSON_2, "com.fasterxml.jackson.databind.annotation.*"),
          jackson(Mapper.JACKSON_3, "tools.jackson.databind.annotation.*"),
          Reader.direct(
              Mapper.GSON.library(), List.of(Mapper.GSON_ANNOTATIONS + "*"), MapperReaders::gson),
          standard(Mapper.JSON_B, "json.bind.annotation.*"),
          standard(Mapper.JAXB, "xml.bind.annotation.*"));

  private MapperReaders() {}

  private static Reader jackson(Mapper mapper, String ofDatabind) {
    return Reader.composing(
        mapper.library(),
        List.of(Mapper.JACKSON + "*", ofDatabind),
        (use, app) ->
            isNotPassedOver(mapper, use, app)
                .and(mapped(mapper, use, app))
                .and(isAskedFor(use, app))
                .and(isWrittenOrBundled(use, app)));
  }

  /** Leaves the answer to the other generation of Jackson, if only that maps the class. */
  private static Answer isNotPassedOver(Mapper mapper, Use use, Application app) {
    Mapper other = mapper == Mapper.JACKSON_2 ? Mapper.JACKSON_3 : Mapper.JACKSON_2;
    return Answer.require(
        Mapped.of(app).by(mapper, use.owner()).isYes()
            || !Mapped.of(app).by(other, use.owner()).isYes(),
        "only the other generation of Jackson is seen to map " + Names.of(use.owner()));
  }

  private static Reader standard(Mapper mapper, String annotations) {
    return Reader.direct(
        mapper.library(),
        Names.standard(annotations),
        (use, app) -> {
          String api =
              use.type().substring(0, use.type().indexOf('.') + 1)
                  + (mapper == Mapper.JAXB
                      ? "xml.bind.JAXBContext"
                      : "json.bind.spi.JsonbProvider");
          boolean served =
              Stream.of(api, api + "Factory")
                  .anyMatch(each -> !app.classPath().resources().services(each).isEmpty());
          return mapped(mapper, use, app)
              .and(Answer.require(served, "no runtime on the path reads its namespace"));
        });
  }

  private static Answer mapped(Mapper mapper, Use use, Application app) {
    String name = Names.simple(use.type());
    boolean reads =
        FOR_READING.contains(name)
            || (use.element() instanceof ParameterNode && !use.owner().isKotlin());
    return Answer.best(
        Stream.of(Direction.WRITE, Direction.READ)
            .filter(each -> each == Direction.READ ? reads || !FOR_WRITING.contains(name) : !reads)
            // The direction in which the class is mapped has more to say.
            .sorted(
                Comparator.comparing(each -> !Mapped.of(app).by(mapper, each, use.owner()).isYes()))
            .map(
                each ->
                    Mapped.of(app)
                        .by(
                            mapper,
                            each,
                            use.owner(),
                            type -> MapperPlaces.heeds(mapper, each, use, type, app))),
        Answer.YES);
  }

  private static Answer isAskedFor(Use use, Application app) {
    ClassPath path = app.classPath();
    String name = Names.simple(use.type());
    if (ON_REQUEST.contains(name) || path.references().any("USE_ANNOTATIONS", path::isOwn)) {
      return Answer.unknown("it depends on how the mapper is set up and called");
    }
    boolean wraps =
        !name.equals("JsonRootName")
            || Stream.of("WRAP_ROOT_VALUE", "UNWRAP_ROOT_VALUE")
                .anyMatch(each -> path.references().any(each, path::isOwn))
            || Stream.of("serialization.wrap-root-value", "deserialization.unwrap-root-value")
                .flatMap(key -> Configuration.of(app).settings("spring.jackson." + key).stream())
                .anyMatch(each -> each.value().equalsIgnoreCase("true"));
    return wraps
        ? Answer.YES
        : Answer.unknown("nothing is seen to switch the wrapping of root values on");
  }

  /**
   * Whether an annotation is written on an element, or in a bundle there. Jackson looks into
   * another annotation only if that says so.
   */
  private static Answer isWrittenOrBundled(Use use, Application app) {
    ClassPath path = app.classPath();
    return Answer.require(
        path.isWrittenOn(use.element(), List.of(use.type()))
            || path.isOn(use.element(), Mapper.JACKSON + "JacksonAnnotationsInside"),
        "the annotation that it is part of has no @JacksonAnnotationsInside");
  }

  private static Answer gson(Use use, Application app) {
    Answer mapped = mapped(Mapper.GSON, use, app);
    if (use.member() != null && use.member().isExecutable()) {
      return Answer.no("Gson reads fields only");
    }
    return switch (Names.simple(use.type())) {
      case "Expose" -> mapped.and(GsonSetup.of(app).readsExpose());
      case "Since", "Until" -> mapped.and(GsonSetup.of(app).hasVersion());
      default -> mapped;
    };
  }
}
