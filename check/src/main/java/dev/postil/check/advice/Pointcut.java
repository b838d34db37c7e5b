package dev.postil.check.advice;

import static dev.postil.check.advice.TypePatterns.NO;
import static dev.postil.check.advice.TypePatterns.NOT_UNDERSTOOD;

import dev.postil.check.beans.Bean;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.AnnotationPointcut;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.AnyWithAnnotationTypePattern;
import org.aspectj.weaver.patterns.ArgsPointcut;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.patterns.ReferencePointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.ThisOrTargetAnnotationPointcut;
import org.aspectj.weaver.patterns.ThisOrTargetPointcut;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WithinAnnotationPointcut;
import org.aspectj.weaver.patterns.WithinPointcut;

/** A pointcut of Spring AOP, parsed by AspectJ and matched against class files. */
public final class Pointcut {
  /** Tells whether a bean's method, as its class has it, is a join point. */
  private interface Test {
    Answer of(Bean bean, MemberNode method);
  }

  /**
   * A part of the expression.
   *
   * @param confined whether it can match only the application's own classes
   */
  private record Part(Test test, BooleanSupplier confined) {
    Part(Test test) {
      this(test, () -> false);
    }
  }

  private static final Part UNKNOWN = new Part((bean, method) -> NOT_UNDERSTOOD);
  private static final Pattern BEAN = Pattern.compile("\\bbean\\(\\s*([^)\\s]*)\\s*\\)");
  private static final String ANNOTATION = "org.aspectj.lang.annotation.Pointcut";

  private final Application app;
  private final ClassPath path;
  private final Set<String> onMethods = new TreeSet<>();
  private final Set<String> onClasses = new TreeSet<>();
  private final Set<MemberNode> named = new LinkedHashSet<>();
  private final Deque<MemberNode> open = new ArrayDeque<>();
  private final List<NamePattern> beanNames = new ArrayList<>();
  private final Part whole;
  private boolean negated;

  Pointcut(Use advice, MemberNode method, Application app) {
    this.app = app;
    this.path = app.classPath();
    this.whole = parse(advice, method);
  }

  /** Whether it selects a method of a bean. */
  public Answer matches(Bean bean, MemberNode method) {
    return whole.test().of(bean, method);
  }

  /** Whether it can select only methods of the application's own classes. */
  public boolean isConfined() {
    return whole.confined().getAsBoolean();
  }

  /** The annotation types that it seeks on methods. */
  public Set<String> methodAnnotations() {
    return onMethods;
  }

  /** The annotation types that it seeks on classes. */
  public Set<String> classAnnotations() {
    return onClasses;
  }

  /** The {@code @Pointcut} methods that it refers to. */
  public Set<MemberNode> namedPointcuts() {
    return named;
  }

  /**
   * Parses the expression of an advice or a named pointcut. Spring adds {@code and}, {@code or},
   * {@code not} and {@code bean()} to AspectJ's language.
   */
  private Part parse(Use use, MemberNode method) {
    String text =
        BEAN.matcher(use.string("pointcut", "value"))
            .replaceAll(
                found -> {
                  beanNames.add(new NamePattern(found.group(1)));
                  return "bean\\$" + (beanNames.size() - 1) + "()";
                })
            .replace(" and ", " && ")
            .replace(" or ", " || ")
            .replace(" not ", " ! ");
    if (open.contains(method)) {
      return UNKNOWN;
    }
    open.push(method);
    try {
      TypePatterns types = new TypePatterns(path, method.type(), formals(use, method, text));
      return compile(new PatternParser(text).parsePointcut(true), types, method.type());
    } catch (ParserException e) {
      return UNKNOWN;
    } finally {
      open.pop();
    }
  }

  private Map<String, String> formals(Use use, MemberNode method, String text) {
    Map<String, String> formals = new HashMap<>();
    List<String> given = List.of(use.string("argNames").strip().split("\\s*,\\s*", -1));
    List<String> compiled = method.attributes().parameterNames();
    for (int i = 0; i < method.parameterCount(); i++) {
      String type = method.parameterTypes().get(i);
      int fromEnd = given.size() - method.parameterCount() + i;
      String name =
          use.isSet("argNames") && fromEnd >= 0
              ? given.get(fromEnd)
              : i < compiled.size() && !compiled.get(i).isEmpty()
                  ? compiled.get(i)
                  : app.code().body(method).parameterName(i).orElse("");
      // Without names, Spring binds the one annotation among the parameters.
      Matcher bound = Pattern.compile("@\\w+\\((\\p{Ll}\\w*)\\)").matcher(text);
      boolean guessed =
          name.isEmpty() && path.type(type).is(AccessFlags.ANNOTATION) && bound.find();
      formals.put(guessed ? bound.group(1) : name, type);
    }
    return formals;
  }

  private Part compile(
      org.aspectj.weaver.patterns.Pointcut node, TypePatterns types, ClassNode aspect) {
    if (node instanceof AndPointcut and) {
      Part left = compile(and.getLeft(), types, aspect);
      Part right = compile(and.getRight(), types, aspect);
      return new Part(
          (bean, method) -> left.test().of(bean, method).and(right.test().of(bean, method)),
          () -> left.confined().getAsBoolean() || right.confined().getAsBoolean());
    }
    if (node instanceof OrPointcut or) {
      Part left = compile(or.getLeft(), types, aspect);
      Part right = compile(or.getRight(), types, aspect);
      return new Part(
          (bean, method) -> left.test().of(bean, method).or(right.test().of(bean, method)),
          () -> left.confined().getAsBoolean() && right.confined().getAsBoolean());
    }
    if (node instanceof NotPointcut not) {
      negated = !negated;
      Part inner = compile(not.getNegatedPointcut(), types, aspect);
      negated = !negated;
      return new Part((bean, method) -> TypePatterns.not(inner.test().of(bean, method)));
    }
    if (node instanceof ReferencePointcut reference) {
      return reference(reference, types, aspect);
    }
    if (node instanceof KindedPointcut kinded && kinded.getKind().equals(Shadow.MethodExecution)) {
      return execution(kinded.getSignature(), types);
    }
    if (node instanceof WithinPointcut within) {
      TypePattern pattern = within.getTypePattern();
      seek(pattern.getAnnotationPattern(), types, onClasses);
      return new Part(
          (bean, method) -> within(pattern, types, bean, method), () -> types.isConfined(pattern));
    }
    if (node instanceof AnnotationPointcut annotated) {
      return annotated(
          annotated.getAnnotationTypePattern(), types, onMethods, (bean, method) -> method);
    }
    if (node instanceof WithinAnnotationPointcut annotated) {
      return annotated(
          annotated.getAnnotationTypePattern(), types, onClasses, (bean, method) -> method.type());
    }
    if (node instanceof ThisOrTargetAnnotationPointcut annotated) {
      return annotated(
          annotated.getAnnotationTypePattern(), types, onClasses, (bean, method) -> bean.type());
    }
    if (node instanceof ThisOrTargetPointcut object) {
      Optional<String> type = types.exactName(object.getType()).filter(path::has);
      return type.isEmpty()
          ? UNKNOWN
          : new Part(
              (bean, method) ->
                  TypePatterns.of(
                      type.get().equals("java.lang.Object") || Types.isA(bean.type(), type.get())),
              () -> path.isOwn(path.type(type.get())));
    }
    if (node instanceof ArgsPointcut args) {
      TypePattern[] patterns = args.getArguments().getTypePatterns();
      return new Part(
          (bean, method) ->
              list(
                  patterns,
                  0,
                  method.parameterTypes(),
                  0,
                  (pattern, type) -> argument(pattern, type, types)));
    }
    return UNKNOWN;
  }

  private Part reference(ReferencePointcut reference, TypePatterns types, ClassNode aspect) {
    if (reference.onTypeSymbolic == null && reference.name.startsWith("bean$")) {
      NamePattern name =
          beanNames.get(Integer.parseInt(reference.name.substring("bean$".length())));
      return new Part((bean, method) -> TypePatterns.of(name.matches(bean.name())));
    }
    ClassNode owner =
        reference.onTypeSymbolic == null
            ? aspect
            : path.type(types.exactName(reference.onTypeSymbolic).orElse(""));
    for (MemberNode method : Types.methods(owner)) {
      if (method.name().equals(reference.name) && path.isOn(method, ANNOTATION)) {
        named.add(method);
        return parse(path.on(method, ANNOTATION).get(0), method);
      }
    }
    return UNKNOWN;
  }

  private Part annotated(
      AnnotationTypePattern pattern,
      TypePatterns types,
      Set<String> sought,
      BiFunction<Bean, MemberNode, ElementNode> place) {
    boolean own = seek(pattern, types, sought);
    return new Part((bean, method) -> types.matches(pattern, place.apply(bean, method)), () -> own);
  }

  /** Notes the annotation that a pattern names, and tells whether it is the application's own. */
  private boolean seek(AnnotationTypePattern pattern, TypePatterns types, Set<String> sought) {
    Optional<String> name = types.exactName(pattern).filter(each -> !negated && path.has(each));
    name.ifPresent(sought::add);
    return name.map(path::type).filter(path::isOwn).isPresent();
  }

  /**
   * Matches {@code within}. A proxy that implements an interface has that interface's inherited
   * methods as its own. AspectJ's quick test of the bean's class may pass over what that inherits,
   * but is skipped for a pattern with an annotation.
   */
  private static Answer within(
      TypePattern pattern, TypePatterns types, Bean bean, MemberNode method) {
    Answer declared = isWithin(pattern, types, method.type());
    Answer ofBean =
        bean.type().equals(method.type()) ? declared : isWithin(pattern, types, bean.type());
    if (bean.kind() == Bean.Kind.INTERFACE) {
      return declared.or(ofBean).and(NOT_UNDERSTOOD);
    }
    return pattern.getAnnotationPattern().isAny()
        ? declared.and(ofBean.or(NOT_UNDERSTOOD))
        : declared;
  }

  private static Answer isWithin(TypePattern pattern, TypePatterns types, ClassNode type) {
    Answer within = types.matches(pattern, type.name());
    for (Optional<ClassNode> outer = Types.around(type);
        outer.isPresent() && within.isNo();
        outer = Types.around(outer.get())) {
      within = types.matches(pattern, outer.get().name());
    }
    return within;
  }

  private Part execution(SignaturePattern signature, TypePatterns types) {
    boolean ownAnnotation = seek(signature.getAnnotationPattern(), types, onMethods);
    seek(signature.getDeclaringType().getAnnotationPattern(), types, onClasses);
    TypePattern[] parameters = signature.getParameterTypes().getTypePatterns();
    boolean hasThrows =
        signature.getThrowsPattern().getRequired().size()
                + signature.getThrowsPattern().getForbidden().size()
            > 0;
    Test test =
        (bean, method) -> {
          if (!signature.getName().matches(method.name())
              || !signature.getModifiers().matches(method.flags())
              || !agreesOnVarargs(parameters, method)) {
            return NO;
          }
          Answer any = NO;
          for (ElementNode level : path.hierarchy(method)) {
            MemberNode declared = (MemberNode) level;
            Answer owner = declaredIn(signature.getDeclaringType(), types, bean, declared);
            if (!owner.isNo()) {
              any = any.or(owner.and(matchesTypes(signature, types, declared, method)));
            }
          }
          return any.isNo()
              ? any
              : any.and(types.matches(signature.getAnnotationPattern(), method))
                  .and(hasThrows ? NOT_UNDERSTOOD : Answer.YES);
        };
    return new Part(test, () -> ownAnnotation || types.isConfined(signature.getDeclaringType()));
  }

  /**
   * Matches the result and the parameters of a declaration that a method has or overrides. AspectJ
   * may put the override's types in the place of type variables.
   */
  private static Answer matchesTypes(
      SignaturePattern signature, TypePatterns types, MemberNode declared, MemberNode override) {
    TypePattern[] parameters = signature.getParameterTypes().getTypePatterns();
    Answer erased =
        types
            .matches(signature.getReturnType(), declared.typeName())
            .and(list(parameters, 0, declared.parameterTypes(), 0, types::matches));
    return erased.isNo() && !declared.equals(override) && declared.signature() != null
        ? matchesTypes(signature, types, override, override).and(NOT_UNDERSTOOD)
        : erased;
  }

  /**
   * Whether a pattern and a method agree on variable arity. {@code String...} and {@code String[]}
   * each match only their own form.
   */
  private static boolean agreesOnVarargs(TypePattern[] parameters, MemberNode method) {
    if (parameters.length == 0) {
      return true;
    }
    TypePattern last = parameters[parameters.length - 1];
    return last.isStar() || last.isEllipsis() || last.isVarArgs() == method.is(AccessFlags.VARARGS);
  }

  /**
   * Matches the declaring type of {@code execution}. Whether a type between the bean and an
   * inherited method counts depends on the proxy.
   */
  private static Answer declaredIn(
      TypePattern pattern, TypePatterns types, Bean bean, MemberNode method) {
    Answer declared = types.matches(pattern, method.type().name());
    // AspectJ's quick test of the bean's class may pass over what that inherits.
    if (pattern instanceof AnyWithAnnotationTypePattern
        && types.matches(pattern, bean.type().name()).isNo()) {
      return declared.and(NOT_UNDERSTOOD);
    }
    if (!declared.isNo() || bean.type().equals(method.type())) {
      return declared;
    }
    return Answer.best(
            bean.type().selfAndSupertypes().stream()
                .filter(
                    each -> each.is(Modifier.INTERFACE) && Types.isA(each, method.type().name()))
                .map(each -> types.matches(pattern, each.name())),
            NO)
        .and(NOT_UNDERSTOOD);
  }

  /**
   * Matches one pattern of {@code args}. {@code args} tests the run-time class, which may be a
   * subtype of the declared one.
   */
  private Answer argument(TypePattern pattern, String type, TypePatterns types) {
    String wanted = pattern.isStar() ? "java.lang.Object" : types.exactName(pattern).orElse("");
    return wanted.equals("java.lang.Object") || Types.isA(path.type(type), wanted)
        ? Answer.YES
        : NOT_UNDERSTOOD;
  }

  private static Answer list(
      TypePattern[] patterns,
      int at,
      List<String> types,
      int index,
      BiFunction<TypePattern, String, Answer> one) {
    if (at == patterns.length) {
      return TypePatterns.of(index == types.size());
    }
    if (patterns[at].isEllipsis()) {
      return Answer.best(
          IntStream.rangeClosed(index, types.size())
              .mapToObj(next -> list(patterns, at + 1, types, next, one)),
          NO);
    }
    return index == types.size()
        ? NO
        : one.apply(patterns[at], types.get(index))
            .and(list(patterns, at + 1, types, index + 1, one));
  }
}
