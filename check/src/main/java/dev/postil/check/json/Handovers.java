package dev.postil.check.json;

import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.generics.Signature;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the places where the application gives a class or an object to a mapper. */
final class Handovers {
  /** A class that a mapper is given. A yes says where, as in {@code in Api.show()}. */
  record Handover(
      Mapper mapper, Direction direction, ClassNode type, ClassNode site, Answer where) {}

  private static final List<String> WRITERS =
      List.of(
          "writeValue",
          "writeValueAsString",
          "writeValueAsBytes",
          "valueToTree",
          "writerFor",
          "convertValue",
          "toJson",
          "toJsonTree",
          "marshal",
          "newInstance");
  private static final List<String> READERS =
      List.of(
          "readValue",
          "readValues",
          "treeToValue",
          "readerFor",
          "convertValue",
          "fromJson",
          "unmarshal",
          "newInstance");

  /** Their subclasses name a generic type. */
  private static final List<String> TYPE_TOKENS =
      List.of(
          "com.fasterxml.jackson.core.type.TypeReference",
          "tools.jackson.core.type.TypeReference",
          "com.google.gson.reflect.TypeToken");

  private static final String CONVERTER = "org.springframework.http.converter.";

  private final Application app;
  private final ClassPath path;
  private final List<Handover> found = new ArrayList<>();

  private Handovers(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  static List<Handover> of(Application app) {
    Handovers handovers = new Handovers(app);
    for (Mapper mapper : Mapper.values()) {
      if (mapper.library().isOn(app.classPath())) {
        handovers.addCalls(mapper, Direction.WRITE, WRITERS);
        handovers.addCalls(mapper, Direction.READ, READERS);
      }
    }
    handovers.addEndpoints();
    return handovers.found;
  }

  private void addCalls(Mapper mapper, Direction direction, List<String> methods) {
    for (String method : methods) {
      for (Instruction call :
          app.code().calls(method, owner -> Types.isA(owner, mapper.entries()))) {
        for (Value argument : call.arguments()) {
          // convertValue writes the object that it is given, and reads the class.
          boolean objects = direction == Direction.WRITE;
          boolean classes = !objects || !method.equals("convertValue");
          addArgument(mapper, direction, call, argument, objects, classes, 0);
        }
      }
    }
  }

  private void addArgument(
      Mapper mapper,
      Direction direction,
      Instruction call,
      Value argument,
      boolean objects,
      boolean classes,
      int depth) {
    List<TypeTree<String>> types = StaticTypes.of(argument, call.body());
    List<String> names = new ArrayList<>(classes ? namedBy(argument) : List.of());
    if (objects) {
      types.stream()
          .filter(type -> !isClassName(type))
          .forEach(type -> names.addAll(Contents.of(type, path)));
    }
    add(
        mapper,
        direction,
        names,
        call.element().type(),
        Answer.yes("in " + Names.of(call.element())));
    int index = StaticTypes.parameterIndex(argument);
    if (index >= 0
        && depth < StaticTypes.CALLER_DEPTH
        && types.stream()
            .anyMatch(type -> isClassName(type) || (objects && StaticTypes.hasOpenPart(type)))
        && call.element() instanceof MemberNode helper) {
      for (Instruction caller : app.code().callers(helper)) {
        addArgument(
            mapper, direction, caller, caller.arguments().get(index), objects, classes, depth + 1);
      }
    }
  }

  /** Whether values of a type stand for a class, rather than being objects to map. */
  private boolean isClassName(TypeTree<String> type) {
    return type instanceof TypeTree.Named<String> named
        && (Types.isA(path.type(named.type()), "java.lang.reflect.Type")
            || Types.isA(path.type(named.type()), TYPE_TOKENS));
  }

  /** The classes in a class literal, or in a type token. */
  private List<String> namedBy(Value value) {
    List<String> names = new ArrayList<>();
    value.classLiterals().forEach(name -> names.add(name.replace("[]", "")));
    for (Instruction source : value.sources()) {
      for (Instruction made :
          source.name().equals("getType") ? source.receiver().sources() : List.of(source)) {
        Signature signature =
            made.kind() == Instruction.Kind.NEW ? made.ownerType().signature() : null;
        if (signature != null && Types.isA(made.ownerType(), TYPE_TOKENS)) {
          names.addAll(Contents.of(signature.types().get(0), path));
        }
      }
    }
    return names;
  }

  private void addEndpoints() {
    Endpoints endpoints = Endpoints.of(app);
    Mapper mapper = endpoints.all().isEmpty() ? null : springsMapper();
    if (mapper == null) {
      return;
    }
    Answer converters = keepsConverters();
    for (Endpoint endpoint : endpoints.all()) {
      MemberNode method = endpoint.method();
      Answer where =
          endpoint
              .served()
              .and(converters)
              .ifYes(bean -> "for " + Names.of(method) + " of " + bean);
      Map<Direction, List<String>> bodies =
          Map.of(Direction.READ, new ArrayList<>(), Direction.WRITE, new ArrayList<>());
      for (ParameterNode parameter : method.parameters()) {
        if (endpoints.isBody(parameter)) {
          Objects.requireNonNull(bodies.get(Direction.READ))
              .addAll(Contents.of(StaticTypes.in(endpoint.controller(), parameter), path));
        }
      }
      if (endpoints.returnsBody(endpoint.controller(), method)) {
        List<String> written = Objects.requireNonNull(bodies.get(Direction.WRITE));
        written.addAll(Contents.of(StaticTypes.in(endpoint.controller(), method), path));
        Body body = app.code().body(method);
        body.results(null).forEach(result -> addWrapped(result, body, written, 0));
      }
      for (Direction direction : Direction.values()) {
        List<String> names = bodies.getOrDefault(direction, List.of());
        add(mapper, direction, names, endpoint.controller(), where);
        if (Mapper.JAXB.library().isOn(path)
            && !path.has(
                "com.fasterxml.jackson.dataformat.xml.XmlMapper",
                "tools.jackson.dataformat.xml.XmlMapper")) {
          List<String> roots =
              names.stream()
                  .filter(
                      name ->
                          path.isOn(
                              path.type(name),
                              Names.standard("xml.bind.annotation.XmlRootElement")))
                  .toList();
          add(
              Mapper.JAXB,
              direction,
              roots,
              endpoint.controller(),
              where.under("a request asks for XML"));
        }
      }
    }
  }

  /**
   * Adds a value's classes, and those that a factory or constructor such as {@code ok(T)} wraps.
   */
  private void addWrapped(Value value, Body body, List<String> names, int depth) {
    StaticTypes.of(value, body).forEach(type -> names.addAll(Contents.of(type, path)));
    for (Instruction source :
        depth < StaticTypes.CALLER_DEPTH ? value.sources() : List.<Instruction>of()) {
      MemberNode maker = source.target().filter(MemberNode::isExecutable).orElse(null);
      if (maker != null
          && (source.kind() == Instruction.Kind.NEW
              || maker.is(Modifier.STATIC)
              || source.receiver().isThis()
              || maker.name().equals("body"))
          && maker.parameterCount() == source.arguments().size()) {
        for (ParameterNode parameter : maker.parameters()) {
          if (StaticTypes.hasOpenPart(Types.genericType(parameter))) {
            addWrapped(source.arguments().get(parameter.index()), body, names, depth + 1);
          }
        }
      }
    }
  }

  /** The JSON mapper that Spring's converters use. Spring takes the first that it finds. */
  private @Nullable Mapper springsMapper() {
    boolean takesJackson3 = path.has(CONVERTER + "json.JacksonJsonHttpMessageConverter");
    return Stream.of(Mapper.JACKSON_3, Mapper.JACKSON_2, Mapper.GSON, Mapper.JSON_B)
        .filter(each -> each.library().isOn(path) && (each != Mapper.JACKSON_3 || takesJackson3))
        .findFirst()
        .orElse(null);
  }

  private Answer keepsConverters() {
    boolean preferred =
        Stream.of("mvc.converters", "http.converters", "http.codecs")
            .anyMatch(
                prefix ->
                    !Configuration.of(app)
                        .settings("spring." + prefix + ".preferred-json-mapper")
                        .isEmpty());
    boolean replaced =
        path.subtypes(path.type(CONVERTER + "HttpMessageConverter")).stream()
            .filter(
                type ->
                    Stream.of("Jackson", "StringHttp", "ByteArray", "Resource", "Form", "Abstract")
                        .noneMatch(Names.of(type)::contains))
            .anyMatch(
                type ->
                    path.isOwn(type)
                        || (Types.isConcrete(type)
                            && path.references()
                                .any(type.name(), user -> path.isOwn(user) && !path.isTest(user))));
    return preferred || replaced
        ? Answer.unknown("the application chooses message converters of its own")
        : Answer.YES;
  }

  private void add(
      Mapper mapper, Direction direction, List<String> names, ClassNode site, Answer where) {
    names.stream()
        .distinct()
        .map(path::type)
        .filter(type -> type.tableId() >= 0)
        .forEach(type -> found.add(new Handover(mapper, direction, type, site, where)));
  }
}
