package dev.postil.check.rules.spring;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.advice.Advisors;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.WebExtensions;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RuleInfo(id = "cache-key-identity", summary = "The cache key is compared by identity")
final class CacheKeyIdentity implements Rule<Application> {
  private static final String S = "org.springframework.";
  private static final String CACHE = S + "cache.annotation.";
  private static final String CAUSE =
      "An equal call never finds the cached value: the key is compared by identity, since its class lacks equals and hashCode or holds an array. Give it both, or name its properties in key.";

  /** The caches that compare a key's text or bytes. */
  private static final List<String> REMOTE =
      List.of(
          S + "data.redis.cache.RedisCacheManager",
          S + "data.couchbase.cache.CouchbaseCacheManager",
          "com.hazelcast.core.HazelcastInstance",
          "org.infinispan.commons.api.BasicCache",
          "org.redisson.api.RedissonClient",
          "org.apache.ignite.Ignite",
          "org.apache.geode.cache.Region");

  private static final List<String> LOCAL =
      Names.in(
          S + "cache.", "concurrent.ConcurrentMapCacheManager", "caffeine.CaffeineCacheManager");

  /** Whether the callers make the key anew. From the least to the most telling. */
  private enum Argument {
    SHARED,
    UNKNOWN,
    FRESH
  }

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    for (AdvisedMethod cached :
        AdvisedMethod.with(List.of(CACHE + "Cacheable", CACHE + "Caching"), app)) {
      Use written = cached.use();
      for (Use use :
          written.type().endsWith("Caching") ? written.nested("cacheable") : List.of(written)) {
        for (ParameterNode parameter : keyParameters(use, cached, app)) {
          // The default generator compares an array by its items, and an expression does not.
          boolean rawArray = !use.string("key").isEmpty() && parameter.typeName().endsWith("[]");
          Optional<String> culprit =
              rawArray
                  ? Optional.of("the key is an array")
                  : identityIn(parameter, app, new HashSet<>());
          if (culprit.isPresent() && comparesByEquals(app)) {
            Argument given = passedTo(cached.method(), parameter.index(), app, new HashSet<>());
            if (given != Argument.SHARED) {
              verdicts.add(
                  (given == Argument.FRESH ? written.dead(CAUSE) : written.doubt(CAUSE))
                      .at(
                          written.element() instanceof MemberNode
                              ? written.element()
                              : cached.method())
                      .withDetail(culprit.get()));
            }
          }
        }
      }
    }
  }

  /** The parameters that are part of the key as they are. */
  private static List<ParameterNode> keyParameters(Use use, AdvisedMethod cached, Application app) {
    MemberNode method = cached.method();
    String key = use.string("key").replaceAll("\\s", "");
    if (key.isEmpty()) {
      return hasGenerator(use, cached, app) ? List.of() : method.parameters();
    }
    List<String> parts =
        List.of(
            key.matches("\\{[^{}()']*}")
                ? key.substring(1, key.length() - 1).split(",", -1)
                : new String[] {key});
    return method.parameters().stream()
        .filter(
            parameter -> {
              int at = parameter.index();
              return Stream.of(
                      Stream.of("p" + at, "a" + at, "root.args[" + at + "]"),
                      method.attributes().parameterNames().stream().skip(at).limit(1),
                      app.code().body(method).parameterName(at).stream())
                  .flatMap(names -> names)
                  .anyMatch(name -> parts.contains("#" + name));
            })
        .toList();
  }

  private static boolean hasGenerator(Use use, AdvisedMethod cached, Application app) {
    ClassPath path = app.classPath();
    return !use.string("keyGenerator").isEmpty()
        || cached.type().selfAndSupertypes().stream()
            .flatMap(type -> path.on(type, CACHE + "CacheConfig").stream())
            .anyMatch(each -> !each.string("keyGenerator").isEmpty())
        || path.subtypes(path.type(CACHE + "CachingConfigurer")).stream()
            .filter(type -> path.isOwn(type) || !KnownFrameworks.isSpringProject(type))
            .anyMatch(
                type ->
                    type.members().stream()
                        .anyMatch(member -> member.name().equals("keyGenerator")))
        || !app.code().calls("setKeyGenerator").isEmpty()
        || Beans.of(app).containers().stream()
            .flatMap(each -> each.elements("cache:annotation-driven").stream())
            .anyMatch(each -> !each.what().attribute("key-generator").isEmpty());
  }

  /** The part of a value that equal calls do not share, if it has one. */
  private static Optional<String> identityIn(
      ElementNode value, Application app, Set<ClassNode> seen) {
    ClassPath path = app.classPath();
    List<String> classes = Types.classesIn(Types.genericType(value));
    boolean holds =
        Types.isA(
            Types.typeOf(value),
            "java.util.List",
            "java.util.Set",
            "java.util.Collection",
            "java.util.Optional");
    return classes.stream()
        .limit(holds ? 2 : 1)
        .map(path::type)
        .filter(type -> path.isOwn(type) && seen.add(type) && Beans.of(app).having(type).isEmpty())
        .flatMap(
            type -> {
              List<Optional<String>> each =
                  path.concrete(type).stream().map(one -> identityOf(one, app, seen)).toList();
              return each.stream().allMatch(Optional::isPresent)
                  ? each.stream().flatMap(Optional::stream)
                  : Stream.empty();
            })
        .findFirst();
  }

  private static Optional<String> identityOf(ClassNode type, Application app, Set<ClassNode> seen) {
    if (Types.missingSupertype(type).isPresent()
        || Types.isA(type, "java.lang.Enum")
        || hasOnlyConstants(type, app)) {
      return Optional.empty();
    }
    MemberNode equals = override(type, "equals", "(Ljava/lang/Object;)Z").orElse(null);
    if (equals == null || override(type, "hashCode", "()I").isEmpty()) {
      return Optional.of(Names.of(type) + " has no " + (equals == null ? "equals" : "hashCode"));
    }
    for (MemberNode field : comparedFields(equals, app)) {
      Optional<String> part =
          field.typeName().endsWith("[]")
              ? Optional.of(Names.of(field) + " is an array")
              : identityIn(field, app, seen);
      if (part.isPresent()) {
        return part;
      }
    }
    return Optional.empty();
  }

  private static Optional<MemberNode> override(ClassNode type, String name, String descriptor) {
    return Types.superclasses(type).stream()
        .flatMap(each -> each.members().stream())
        .filter(each -> each.name().equals(name) && each.descriptor().equals(descriptor))
        .findFirst();
  }

  /** The fields that the generated equals of a record or a data class compares by their own. */
  private static List<MemberNode> comparedFields(MemberNode equals, Application app) {
    List<Instruction> code =
        app.classPath().isOwn(equals) ? app.code().body(equals).instructions() : List.of();
    if (Types.isRecord(equals.type()) && code.size() == 1) {
      return Types.fields(equals.type()).stream()
          .filter(field -> !field.is(Modifier.STATIC))
          .toList();
    }
    return code.stream()
        .filter(
            each ->
                each.owner().equals("kotlin.jvm.internal.Intrinsics")
                    && each.name().equals("areEqual"))
        .flatMap(
            call ->
                call
                    .arguments()
                    .get(0)
                    .only(Instruction.Kind.READ)
                    .flatMap(Instruction::target)
                    .stream())
        .toList();
  }

  /** Whether all its instances are made once, as those of a Kotlin object are. */
  private static boolean hasOnlyConstants(ClassNode type, Application app) {
    return Types.constructors(type).stream().allMatch(each -> each.is(Modifier.PRIVATE))
        && app.code().creations(type).stream()
            .allMatch(each -> each.element() instanceof ClassNode);
  }

  private static boolean comparesByEquals(Application app) {
    ClassPath path = app.classPath();
    List<Bean> managers = Beans.of(app).having(path.type(S + "cache.CacheManager"));
    List<Bean> declared =
        managers.stream()
            .filter(bean -> path.isOwn(bean.definition()) || bean.definition().equals(bean.type()))
            .toList();
    List<Setting> chosen = Configuration.of(app).settings("spring.cache.type");
    if (path.subtypes(path.type(S + "cache.Cache")).stream()
        .anyMatch(type -> path.isOwn(type) || !KnownFrameworks.isSpringProject(type))) {
      return false;
    }
    if (!declared.isEmpty()
        && declared.stream().allMatch(bean -> LOCAL.contains(bean.type().name()))) {
      return true;
    }
    return REMOTE.stream().noneMatch(path::has)
        || (declared.isEmpty()
            && chosen.stream().anyMatch(each -> each.profile().isEmpty())
            && chosen.stream()
                .allMatch(each -> each.value().strip().matches("(?i)simple|caffeine")));
  }

  private static Argument passedTo(
      MemberNode method, int index, Application app, Set<Object> seen) {
    if (!seen.add(List.of(method, index))) {
      return Argument.SHARED;
    }
    Controllers controllers = Controllers.of(app);
    boolean bound =
        controllers.at(method).stream()
            .anyMatch(
                handler ->
                    controllers.isMapped(handler)
                        && app.classPath()
                            .nearest(handler.bean().type(), Controllers.BIND + "SessionAttributes")
                            .isEmpty()
                        && (controllers.isOnParameter(
                                handler,
                                index,
                                Names.in(
                                    Controllers.BIND,
                                    "RequestBody",
                                    "RequestParam",
                                    "ModelAttribute"))
                            || (method.parameters().get(index).stored().isEmpty()
                                && !WebExtensions.of(app).mayResolveArguments())));
    return bound
        ? Argument.FRESH
        : app.code().callers(method).stream()
            .filter(call -> !Beans.of(app).isAmongTests(call.element().type()))
            .map(call -> kindOf(call.arguments().get(index), call, app, seen))
            .max(Comparator.naturalOrder())
            .orElse(Argument.UNKNOWN);
  }

  private static Argument kindOf(Value value, Instruction user, Application app, Set<Object> seen) {
    // An array of own objects is as fresh as they are, and any other as the array itself.
    boolean plainArray =
        value
            .only(Instruction.Kind.ARRAY)
            .filter(
                array ->
                    !app.classPath()
                            .isOwn(app.classPath().type(Descriptors.elementType(array.owner())))
                        && !array.owner().equals("java.lang.Object[]"))
            .isPresent();
    return (plainArray ? value.origins() : value.items())
        .stream()
            .map(origin -> kindOf(origin, user, app, seen))
            .max(Comparator.naturalOrder())
            .orElse(Argument.SHARED);
  }

  private static Argument kindOf(
      Origin origin, Instruction user, Application app, Set<Object> seen) {
    if (origin instanceof Origin.Parameter parameter
        && user.element() instanceof MemberNode caller) {
      return passedTo(caller, parameter.index(), app, seen);
    }
    if (!(origin instanceof Instruction source)) {
      return origin instanceof Origin.Other ? Argument.UNKNOWN : Argument.SHARED;
    }
    if (source.kind() == Instruction.Kind.READ || isKept(source, user, app)) {
      return Argument.SHARED;
    }
    if (source.kind() == Instruction.Kind.ARRAY) {
      return Argument.FRESH;
    }
    if (source.kind() == Instruction.Kind.NEW) {
      // A new record around a shared part is equal to the last.
      boolean wrapsShared =
          override(source.ownerType(), "equals", "(Ljava/lang/Object;)Z").isPresent()
              && source.arguments().stream()
                  .flatMap(each -> each.only(Instruction.Kind.READ).stream())
                  .anyMatch(
                      read ->
                          read.resultType().endsWith("[]")
                              || app.classPath().isOwn(app.classPath().type(read.resultType())));
      return wrapsShared ? Argument.SHARED : Argument.FRESH;
    }
    return source
        .target()
        .filter(
            target ->
                app.classPath().isOwn(target)
                    && Advisors.of(app).on(target.type(), target).isEmpty()
                    && seen.add(target))
        .flatMap(
            target ->
                app.code().body(target).instructions(Instruction.Kind.RETURN).stream()
                    .filter(each -> each.lambda() == null && !each.arguments().isEmpty())
                    .map(
                        each ->
                            each.arguments().get(0).isThis()
                                ? kindOf(source.receiver(), user, app, seen)
                                : kindOf(each.arguments().get(0), each, app, seen))
                    .min(Comparator.naturalOrder()))
        .orElse(Argument.UNKNOWN);
  }

  /** Whether an object is stored, or passed to the same method again, and so may be found. */
  private static boolean isKept(Instruction source, Instruction user, Application app) {
    return source.consumers().stream()
        .anyMatch(
            each ->
                each.kind() == Instruction.Kind.WRITE
                    ? each.arguments().get(0).origins().contains(source)
                    : each.kind() == Instruction.Kind.CALL
                        && (each.equals(user)
                            ? (each.body().mayFollow(each, each)
                                    && !each.body().mayFollow(each, source))
                                || !Objects.equals(each.lambda(), source.lambda())
                            : each.target().equals(user.target())
                                || (each.name().startsWith("put")
                                    && !app.classPath().isOwn(each.ownerType()))));
  }
}
