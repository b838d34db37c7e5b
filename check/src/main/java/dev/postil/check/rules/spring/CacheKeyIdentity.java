package dev.postil.check.rules.spring;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.advice.Advisors;
import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.caches.Equality;
import dev.postil.check.caches.KeyPart;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.WebExtensions;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.MemberNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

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
        for (KeyPart part :
            use.string("key").isEmpty() && hasGenerator(use, cached, app)
                ? List.<KeyPart>of()
                : KeyPart.of(use.string("key"), cached.method(), app)) {
          verdictOn(part, use, cached, app).ifPresent(verdicts::add);
        }
      }
    }
  }

  /** The use is the written annotation, or one inside {@code @Caching}. */
  private static Optional<Verdict> verdictOn(
      KeyPart part, Use use, AdvisedMethod cached, Application app) {
    Optional<String> culprit =
        part.identity(app)
            .or(() -> amongArguments(use, part, app))
            .filter(found -> part.isComputed() || comparesByEquals(app));
    if (culprit.isEmpty() && !part.hasOpenType()) {
      return Optional.empty();
    }
    Argument given = passedTo(cached.method(), part.parameter().index(), app, new HashSet<>());
    if (given == Argument.SHARED) {
      return Optional.empty();
    }
    Use written = cached.use();
    if (culprit.isEmpty()) {
      return Optional.of(
          written.unknown(
              "its key holds a function or any object, which may be compared by identity"));
    }
    // A new argument may hold a property that is shared.
    boolean certain = given == Argument.FRESH && part.value().equals(part.parameter());
    return Optional.of(
        (certain ? written.dead(CAUSE) : written.doubt(CAUSE))
            .at(written.element() instanceof MemberNode ? written.element() : cached.method())
            .withDetail(culprit.get()));
  }

  /** Looks at what callers make, for a parameter whose type, such as Object, tells nothing. */
  private static Optional<String> amongArguments(Use use, KeyPart part, Application app) {
    // A condition may keep such calls from the cache on purpose.
    if (!part.isWholeArgument() || !use.strings("condition", "unless").isEmpty()) {
      return Optional.empty();
    }
    return Beans.of(app).callersOutsideTests(part.parameter().parent()).stream()
        .flatMap(
            call ->
                call.arguments().get(part.parameter().index()).sources().stream()
                    .filter(
                        made ->
                            made.consumers().stream()
                                .allMatch(
                                    each ->
                                        each.equals(call) || each.kind() == Instruction.Kind.CAST)))
        .flatMap(made -> Equality.identityOf(made, app).stream())
        .findFirst();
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
        : Beans.of(app).callersOutsideTests(method).stream()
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
    if (source.kind() == Instruction.Kind.LAMBDA) {
      return source.captures() ? Argument.FRESH : Argument.SHARED;
    }
    if (source.kind() == Instruction.Kind.ARRAY) {
      return Argument.FRESH;
    }
    if (source.kind() == Instruction.Kind.NEW) {
      MemberNode equals = Equality.equalsOf(source.ownerType()).orElse(null);
      if (equals == null) {
        return Argument.FRESH;
      }
      // A new record around a shared part is equal to the last, and a setter may give it one.
      boolean wrapsShared =
          source.arguments().stream()
              .flatMap(each -> each.only(Instruction.Kind.READ).stream())
              .anyMatch(
                  read ->
                      read.resultType().endsWith("[]")
                          || app.classPath().isOwn(app.classPath().type(read.resultType())));
      boolean isSet =
          source.consumers().stream()
              .filter(each -> each.receiver().origins().contains(source))
              .flatMap(
                  each ->
                      each.arguments().stream()
                          .flatMap(argument -> each.body().typesOf(argument).stream()))
              .anyMatch(app.classPath()::isOwn);
      return wrapsShared ? Argument.SHARED : isSet ? Argument.UNKNOWN : Argument.FRESH;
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
