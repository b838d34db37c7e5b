package dev.postil.check.fallbacks;

import dev.postil.check.advice.AdvisedMethod;
import dev.postil.check.advice.Advisors;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.generics.TypeTree;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;

/** Pairs {@code @Recover} methods with {@code @Retryable} ones, as Spring Retry does. */
public final class Recoveries {
  private static final String RETRY = "org.springframework.retry.annotation.";
  public static final String RECOVER = RETRY + "Recover";
  public static final String RETRYABLE = RETRY + "Retryable";
  public static final String HANDLER = RETRY + "RecoverAnnotationRecoveryHandler";

  private final Application app;
  private final ClassPath path;

  /** Whether this version looks only at the methods that the bean's own class declares. */
  private final boolean declaredOnly;

  private Recoveries(Application app) {
    this.app = app;
    this.path = app.classPath();
    this.declaredOnly =
        app.code()
            .instructions(path.type(HANDLER))
            .anyMatch(each -> each.name().equals("getDeclaredMethods"));
  }

  public static Recoveries of(Application app) {
    return app.model(Recoveries.class, Recoveries::new);
  }

  /** The methods of a bean's class that are retried. */
  public List<AdvisedMethod> retried(ClassNode type) {
    return Types.methods(type).stream()
        .flatMap(
            method ->
                Advisors.of(app).on(type, method).stream()
                    .filter(advice -> advice.use().type().equals(RETRYABLE))
                    .map(advice -> new AdvisedMethod(type, method, advice)))
        .toList();
  }

  /** The methods of a bean's class that have or inherit {@code @Recover}. */
  public List<MemberNode> recoverers(ClassNode type) {
    return Types.methods(type).stream()
        .filter(method -> path.nearest(method, RECOVER).isPresent())
        .toList();
  }

  /** Whether a method is called when another has failed for the last time. A no says why not. */
  public Answer recovers(MemberNode recoverer, AdvisedMethod retried) {
    MemberNode method = retried.method();
    String name = retried.use().string("recover");
    if (!retried.use().string("interceptor").isEmpty()
        || Types.isA(
            retried.type(), "org.springframework.retry.interceptor.MethodInvocationRecoverer")) {
      return Answer.unknown(
          "the application recovers from " + Names.of(method) + " in its own way");
    }
    if (!isSeen(recoverer, retried.type())) {
      return Answer.no("this version of Spring Retry passes over an inherited one");
    }
    if (!name.isEmpty() && !name.equals(recoverer.name())) {
      return Answer.no(Names.of(method) + " names another");
    }
    Answer result =
        Answer.best(
            path.hierarchy(method).stream().map(each -> fitsResult(recoverer, (MemberNode) each)),
            Answer.YES);
    if (!recoverer.typeName().equals(method.typeName())
        && recoverers(retried.type()).stream()
            .anyMatch(
                each ->
                    each.typeName().equals(method.typeName())
                        && isSeen(each, retried.type())
                        && fitsResult(each, method).isYes())) {
      result =
          result.and(
              Answer.no("one with the very return type of " + Names.of(method) + " is preferred"));
    }
    return result.and(fitsArguments(recoverer, method)).and(mayGetException(recoverer, method));
  }

  /** Unknown if a recovery method takes a checked exception that a method does not declare. */
  private Answer mayGetException(MemberNode recoverer, MemberNode method) {
    ClassNode taken =
        path.type(recoverer.parameterTypes().stream().findFirst().orElse("java.lang.Object"));
    return !Types.isA(taken, "java.lang.Exception")
            || taken.name().equals("java.lang.Exception")
            || Types.isA(taken, "java.lang.RuntimeException")
            || method.type().isKotlin()
            || app.code().exceptions(method).stream()
                .anyMatch(
                    declared ->
                        Types.isA(taken, declared) || Types.isA(path.type(declared), taken.name()))
        ? Answer.YES
        : Answer.unknown(Names.of(method) + " declares no " + Names.of(taken));
  }

  private boolean isSeen(MemberNode recoverer, ClassNode type) {
    return !declaredOnly
        || type.members().stream()
            .anyMatch(
                each ->
                    each.name().equals(recoverer.name())
                        && each.descriptor().equals(recoverer.descriptor()));
  }

  private static Answer fitsResult(MemberNode recoverer, MemberNode method) {
    String differs = "its return type does not fit " + Names.of(method);
    if (Types.genericType(recoverer) instanceof TypeTree.Named<String> given
        && Types.genericType(method) instanceof TypeTree.Named<String> wanted
        && !given.arguments().isEmpty()
        && !wanted.arguments().isEmpty()) {
      if (given.arguments().equals(wanted.arguments()) && isPlain(given)) {
        return Fallbacks.mayBeA(wanted.type(), given.type(), method)
            ? Answer.YES
            : Answer.unknown(differs);
      }
      return isPlain(given) && isPlain(wanted)
          ? Answer.no(differs)
          : Answer.unknown("versions of Spring Retry differ on whether its return type fits");
    }
    return Answer.require(
        Fallbacks.mayBeA(method.typeName(), recoverer.typeName(), method), differs);
  }

  private static boolean isPlain(TypeTree.Named<String> type) {
    return type.arguments().stream()
        .allMatch(
            each -> each instanceof TypeTree.Named<String> named && named.arguments().isEmpty());
  }

  /**
   * Whether a recovery method can take a call's arguments. After the exception, it gets the call's
   * arguments in their order, as far as it takes them.
   */
  private Answer fitsArguments(MemberNode recoverer, MemberNode method) {
    List<String> types = recoverer.parameterTypes();
    int first =
        !types.isEmpty() && Types.isA(path.type(types.get(0)), "java.lang.Throwable") ? 1 : 0;
    Answer all = Answer.YES;
    String differs = "its parameters do not fit the arguments of " + Names.of(method);
    for (int at = 0; at < types.size() - first; at++) {
      String taken = types.get(first + at);
      if (at >= method.parameterCount()) {
        all = all.and(Fallbacks.isPrimitive(taken) ? Answer.no(differs) : Answer.unknown(differs));
      } else if (!Fallbacks.mayBeA(boxed(method.parameterTypes().get(at)), boxed(taken), method)) {
        String given = boxed(method.parameterTypes().get(at));
        boolean mayOverlap =
            Fallbacks.mayBeA(boxed(taken), given, method)
                || path.type(given).is(Modifier.INTERFACE)
                || (path.type(taken).is(Modifier.INTERFACE) && !path.type(given).is(Modifier.FINAL))
                // Older versions leave it to reflection, which widens a number.
                || (!declaredOnly
                    && Fallbacks.isPrimitive(taken)
                    && Types.isA(path.type(given), "java.lang.Number"));
        all = all.and(mayOverlap ? Answer.unknown(differs) : Answer.no(differs));
      }
    }
    return all;
  }

  private static String boxed(String type) {
    return switch (type) {
      case "int" -> "java.lang.Integer";
      case "char" -> "java.lang.Character";
      default ->
          Fallbacks.isPrimitive(type)
              ? "java.lang." + Character.toUpperCase(type.charAt(0)) + type.substring(1)
              : type;
    };
  }

  /** Whether a {@code @Recover} method serves any retried method of a bean's class. */
  public Answer isUsed(MemberNode annotated, ClassNode type) {
    return Answer.best(
        recoverers(type).stream()
            .filter(each -> path.hierarchy(each).contains(annotated))
            .flatMap(
                recoverer ->
                    retried(type).stream()
                        .map(
                            retried ->
                                recovers(recoverer, retried)
                                    .ifYes(reason -> Names.of(retried.method())))),
        Answer.no(Names.of(type) + " has no method with Spring Retry's @Retryable"));
  }
}
