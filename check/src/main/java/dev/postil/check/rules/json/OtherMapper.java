package dev.postil.check.rules.json;

import dev.postil.check.beans.Beans;
import dev.postil.check.config.Configuration;
import dev.postil.check.json.GsonSetup;
import dev.postil.check.json.Mapped;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Parameters;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    id = "other-mapper",
    summary = "An annotation is of a JSON library that does not map this class")
final class OtherMapper implements Rule<Application> {
  private static final String ABSENT =
      "The JSON is read and written as if the annotation were absent. It is %s's, but of that the"
          + " path has only the annotations, and %s does the mapping. Use %s.";
  private static final String UNUSED =
      "The JSON is read and written as if the annotation were absent. It is %s's, which the"
          + " application is not seen to use, and %s maps this class. Use %s.";

  /** Libraries that honour the annotations of others. */
  private static final String[] HONOURING = {
    "com.alibaba.fastjson2.JSON",
    "com.alibaba.fastjson.JSON",
    "io.micronaut.serde.Serde",
    "com.fasterxml.jackson.jr.annotationsupport.JacksonAnnotationExtension",
    "io.swagger.v3.core.jackson.ModelResolver",
    "io.swagger.jackson.ModelResolver",
    "com.dslplatform.json.DslJson",
    "io.quarkus.arc.Arc"
  };

  /** The classes by which an application uses Gson, besides its own. */
  private static final List<String> GSON_USERS =
      List.of(
          "com.google.gson.Gson",
          "com.google.gson.GsonBuilder",
          "retrofit2.converter.gson.GsonConverterFactory",
          "feign.gson.GsonDecoder",
          "feign.gson.GsonEncoder",
          "org.springframework.http.converter.json.GsonHttpMessageConverter");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (Mapper written : List.of(Mapper.JACKSON_2, Mapper.JSON_B, Mapper.GSON)) {
      List<String> more =
          written.isJackson()
              ? Names.in(
                  Mapper.JACKSON,
                  "JsonIgnoreProperties",
                  "JsonBackReference",
                  "JsonFormat",
                  "JsonAlias",
                  "JsonValue",
                  "JsonUnwrapped")
              : List.of();
      List<Use> uses = path.uses(Names.join(written.ignoring(), written.naming(), more));
      if (uses.isEmpty()) {
        continue;
      }
      boolean absent = !hasEngine(written, path);
      if (absent
          ? !(written.isJackson() && path.has(HONOURING)) && !path.has("io.quarkus.arc.Arc")
          : isUnused(written, path)) {
        uses.forEach(use -> judge(use, written, absent, app, verdicts));
      }
    }
  }

  private static boolean hasEngine(Mapper mapper, ClassPath path) {
    return switch (mapper) {
      case JACKSON_2, JACKSON_3 ->
          Mapper.JACKSON_2.library().isOn(path) || Mapper.JACKSON_3.library().isOn(path);
      case JSON_B ->
          mapper.library().isOn(path)
              || Names.standard("json.bind.spi.JsonbProvider").stream()
                  .anyMatch(each -> !path.resources().services(each).isEmpty());
      case GSON, JAXB -> mapper.library().isOn(path);
    };
  }

  /**
   * Whether a mapper is on the path and not used. Gson's annotations come with its engine, which
   * many libraries bring along.
   */
  private static boolean isUnused(Mapper mapper, ClassPath path) {
    return mapper == Mapper.GSON
        && GSON_USERS.stream().noneMatch(each -> path.references().any(each, path::isOwn));
  }

  private static void judge(
      Use use, Mapper written, boolean absent, Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Mapper actual =
        Stream.of(Mapper.values())
            .filter(each -> each != Mapper.JAXB && each != written && each.library().isOn(path))
            .filter(
                each ->
                    Mapped.of(app).by(each, use.owner()).isYes() || (absent && isInUse(each, app)))
            .findFirst()
            .orElse(null);
    if (actual == null
        || path.isInWar(use.owner())
        || makesNoDifference(use, written, actual, app)
        || path.references().any(use.type(), path::isOwn)) {
      return;
    }
    List<String> twins = written.hides(use) ? actual.ignoring() : actual.naming();
    String mend =
        !written.hides(use) && !written.naming().contains(use.type())
            ? "what " + nameOf(actual) + " has for this"
            : twins.isEmpty() ? "the modifier transient" : Verdict.written(twins.get(0));
    String cause = (absent ? ABSENT : UNUSED).formatted(nameOf(written), nameOf(actual), mend);
    verdicts.add(absent ? use.dead(cause) : use.doubt(cause));
  }

  private static String nameOf(Mapper mapper) {
    return mapper == Mapper.JSON_B ? "JSON-B" : mapper.library().name();
  }

  /** Whether an application, and no mere library, does its mapping with this one. */
  private static boolean isInUse(Mapper mapper, Application app) {
    ClassPath path = app.classPath();
    return mapper == Mapper.GSON
        ? GsonSetup.of(app).isDecidedHere()
        : !Beans.of(app).containers().isEmpty()
            || mapper.entries().stream()
                .anyMatch(
                    each ->
                        path.references()
                            .any(
                                each,
                                type -> path.isOwn(type) && !Beans.of(app).isAmongTests(type)));
  }

  private static boolean makesNoDifference(
      Use use, Mapper written, Mapper actual, Application app) {
    ClassPath path = app.classPath();
    List<MemberNode> property =
        use.element() instanceof ParameterNode parameter
            ? Parameters.propertyOf(parameter, app)
            : use.element() instanceof MemberNode member
                ? Stream.concat(
                        Stream.of(member),
                        Accessors.of(use.owner(), Accessors.property(member)).stream())
                    .toList()
                : List.of();
    boolean leftOut =
        property.stream().anyMatch(each -> path.isOn(each, actual.ignoring()))
            || (actual == Mapper.GSON
                ? use.member() != null
                    && property.stream()
                        .noneMatch(
                            each ->
                                each.is(AccessFlags.ENUM)
                                    || (Accessors.isField(each) && !each.is(Modifier.TRANSIENT)))
                    && !use.type().equals(Mapper.JACKSON + "JsonValue")
                : written.hides(use)
                    && property.stream()
                        .noneMatch(
                            each -> each.is(Modifier.PUBLIC) || path.isOn(each, actual.naming())));
    if (leftOut) {
      // Gson never writes the value that a named getter computes.
      return !(actual == Mapper.GSON
          && written.naming().contains(use.type())
          && !written.hides(use)
          && isComputed(use, property, app));
    }
    if (written.hides(use) || written.ignoring().contains(use.type())) {
      return !written.hides(use) || (actual == Mapper.GSON && mayExclude(app));
    }
    if (written.naming().contains(use.type())) {
      String name = use.string("value");
      return name.isEmpty()
          || property.stream()
              .anyMatch(
                  each -> Accessors.property(each).equals(name) || path.isOn(each, actual.naming()))
          || mayRename(use.owner(), app);
    }
    // The rest are Jackson's. Other mappers pass over unknown keys anyway, and have adapters.
    return (use.type().endsWith("JsonIgnoreProperties")
            && (use.strings("value").isEmpty() || mayExclude(app)))
        || Stream.of(
                "registerTypeAdapter",
                "registerTypeAdapterFactory",
                "setDateFormat",
                "withAdapters",
                "withDateFormat")
            .anyMatch(method -> !app.code().calls(method).isEmpty())
        || Stream.concat(property.stream(), Stream.of(use.owner()))
            .flatMap(each -> each.stored().stream())
            .anyMatch(
                each ->
                    each.type().startsWith(Mapper.GSON_ANNOTATIONS)
                        || Names.standard("json.bind.").stream().anyMatch(each.type()::startsWith));
  }

  private static boolean mayExclude(Application app) {
    return !GsonSetup.of(app).readsExpose().isNo();
  }

  /**
   * Whether the mapper in use may give a property the same name. A naming policy may give the same
   * name. A strategy of own code names the annotation, or not.
   */
  private static boolean mayRename(ClassNode type, Application app) {
    return Stream.of(
                "setFieldNamingPolicy",
                "setPropertyNamingStrategy",
                "propertyNamingStrategy",
                "withPropertyNamingStrategy")
            .anyMatch(method -> !app.code().calls(method).isEmpty())
        || Stream.of("spring.gson.field-naming-policy", "spring.jackson.property-naming-strategy")
            .anyMatch(key -> !Configuration.of(app).settings(key).isEmpty())
        || app.classPath().nearest(type, Mapper.ofDatabind("JsonNaming")).isPresent();
  }

  /** Whether an annotation is on a getter that neither has a field nor returns one. */
  private static boolean isComputed(Use use, List<MemberNode> property, Application app) {
    return use.element() instanceof MemberNode getter
        && Accessors.isGetter(getter)
        && !getter.is(Modifier.ABSTRACT)
        && property.stream().noneMatch(Accessors::isField)
        && Types.fields(use.owner()).stream().noneMatch(field -> app.code().returns(getter, field));
  }
}
