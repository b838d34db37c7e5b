package dev.postil.check.advice;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.code.Instruction;
import dev.postil.check.config.XmlElement;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.check.framework.SpringFeature;
import dev.postil.index.check.framework.SpringFeature.Enabler;
import dev.postil.index.check.framework.SpringFeature.Trait;
import dev.postil.index.check.framework.SpringFeatureAnnotation;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a feature is switched on in a container, and by what. */
public final class Switches {
  private static final String S = "org.springframework.";

  /** The attribute of an XML element that stands for a flag of an {@code @Enable} annotation. */
  private static final Map<String, String> XML_FLAGS =
      Map.of(
          "security:method-security prePostEnabled", "pre-post-enabled",
          "security:method-security securedEnabled", "secured-enabled",
          "security:method-security jsr250Enabled", "jsr250-enabled",
          "security:global-method-security prePostEnabled", "pre-post-annotations",
          "security:global-method-security securedEnabled", "secured-annotations",
          "security:global-method-security jsr250Enabled", "jsr250-annotations");

  /** The mend where Boot's own switch is ruled out, by the annotation that it would use. */
  private static final Map<String, String> MENDS_FOR_BOOT =
      Map.of(
          S + "transaction.annotation.EnableTransactionManagement",
          "Add a transaction manager: the starter for your store, or a @Bean.",
          S + "context.annotation.EnableAspectJAutoProxy",
          "Add aspectjweaver, which Boot's AOP starter brings.");

  /** The processors that do all the work once they are beans. Others need more wiring. */
  private static final Pattern SELF_SUFFICIENT =
      Pattern.compile(".*(PostProcessor|Configuration|ProxyCreator)");

  private final Application app;
  private final ClassPath path;
  private final Map<List<Object>, Answer> answers = new HashMap<>();

  private Switches(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static Switches of(Application app) {
    return app.model(Switches.class, Switches::new);
  }

  /**
   * A yes names the switch, as in {@code Config's @EnableCaching}. A no is whole sentences: the
   * evidence and the mend.
   */
  public Answer isOn(SpringFeatureAnnotation annotation, Container container) {
    List<Object> key = List.of(annotation.name(), container);
    Answer known = answers.get(key);
    if (known == null) {
      known =
          annotation.feature().has(Trait.ASPECT)
              ? ofAspect(annotation, container)
              : ofSwitch(annotation, container);
      answers.put(key, known);
    }
    return known;
  }

  /** As {@link #isOn}, for the first annotation of a feature. */
  public Answer isOn(SpringFeature feature, Container container) {
    return isOn(
        new SpringFeatureAnnotation(
            feature.annotations().get(0), feature, feature.framework().name()),
        container);
  }

  /** The enablers that a container loads and that switch an annotation on. */
  List<Container.Loaded<Use>> enablers(SpringFeatureAnnotation annotation, Container container) {
    return annotation.feature().enablers().stream()
        .flatMap(
            enabler ->
                container.annotations(enabler.annotation()).stream()
                    .filter(each -> switchesOn(enabler, each.what().owner(), annotation)))
        .toList();
  }

  private boolean switchesOn(Enabler enabler, ClassNode owner, SpringFeatureAnnotation annotation) {
    return path.queries().declared(owner, enabler.annotation()).stream()
        .anyMatch(use -> enabler.switchesOn(use, annotation.name()));
  }

  private Answer ofSwitch(SpringFeatureAnnotation annotation, Container container) {
    SpringFeature feature = annotation.feature();
    Stream<Answer> byAnnotation =
        enablers(annotation, container).stream()
            .sorted(Comparator.comparing(each -> !path.isOwn(each.what().owner())))
            .map(each -> each.presence().ifYes(reason -> describe(each.what(), container)));
    Stream<Answer> byXml =
        feature.xmlElements().stream()
            .flatMap(name -> container.elements(name).stream())
            .map(each -> each.presence().and(ofElement(each.what(), feature)));
    Stream<Answer> byBean =
        feature.processors().stream()
            .filter(SELF_SUFFICIENT.asMatchPredicate())
            .map(name -> container.has(name).ifYes(bean -> "its " + bean));
    Answer found =
        Answer.best(Stream.of(byAnnotation, byXml, byBean).flatMap(each -> each), Answer.no(""));
    if (!found.isNo()) {
      return found;
    }
    return doubt(annotation, container)
        .map(Answer::unknown)
        .orElseGet(() -> Answer.no(whyOff(annotation, container)));
  }

  private String describe(Use enabler, Container container) {
    return KnownFrameworks.isSpringProject(enabler.owner()) && container.isAutoConfigured()
        ? "Boot's auto-configuration"
        : Names.of(enabler.owner()) + "'s " + enabler.name();
  }

  private static Answer ofElement(XmlElement element, SpringFeature feature) {
    String where = "<" + element.springName() + "> in " + element.file().name();
    if (element.name().equals("advice")) {
      return Answer.unknown(where + " applies where its pointcut says");
    }
    String flag = feature.enablers().get(0).flag();
    String attribute = XML_FLAGS.get(element.springName() + " " + flag);
    String value = attribute == null ? "true" : element.attribute(attribute);
    boolean on =
        value.equals("true")
            || value.equals("enabled")
            || (value.isEmpty() && "pre-post-enabled".equals(attribute));
    return on
        ? Answer.yes(where)
        : value.contains("${") ? Answer.unknown(where + " has a placeholder") : Answer.no("");
  }

  /** A way in which the feature may be on that the container's model does not show. */
  private Optional<String> doubt(SpringFeatureAnnotation annotation, Container container) {
    SpringFeature feature = annotation.feature();
    List<String> parts = new ArrayList<>(feature.processors());
    feature.enablers().forEach(each -> parts.add(each.annotation()));
    return container
        .unseen()
        .or(
            () ->
                parts.stream().flatMap(part -> setsUpByHand(part, feature, container)).findFirst())
        .or(
            () ->
                unloadedEnablers(annotation, container)
                    .filter(type -> mayBeLoaded(type, container))
                    .findFirst()
                    .map(
                        type ->
                            "Postil cannot tell whether "
                                + Names.of(type)
                                + ", which has the switch, is loaded"))
        .or(
            () ->
                path.references()
                    .to(annotation.name(), reader -> path.isOwn(reader) && !path.isTest(reader))
                    .findFirst()
                    .map(reader -> Names.of(reader) + " may read it itself"))
        .or(
            () ->
                Aspects.of(app).seeking(annotation.name()).stream()
                    .findFirst()
                    .map(advice -> Names.of(advice.method()) + " may do its work"));
  }

  /**
   * Names those who may set a feature up with one of its classes. Own code that names a part may
   * set it up. A library's must make or extend one.
   */
  private Stream<String> setsUpByHand(String part, SpringFeature feature, Container container) {
    Stream<String> beans =
        container.beansOf(path.type(part)).stream()
            .filter(bean -> !Beans.of(app).isAutoConfiguration(bean.type()))
            .filter(bean -> bean.definition().equals(bean.type()) || path.isOwn(bean.definition()))
            .map(Bean::origin);
    Stream<String> code =
        path.references()
            .to(
                part,
                type ->
                    path.isOwn(type)
                        || (!KnownFrameworks.isImplementer(type)
                            && !feature.framework().has(type)
                            && mayBeLoaded(type, container)))
            .filter(
                type ->
                    path.isOwn(type)
                        || Types.isA(type, part)
                        || path.isOn(type, S + "context.annotation.Import")
                        || app.code()
                            .instructions(type)
                            .anyMatch(
                                each ->
                                    each.kind() == Instruction.Kind.NEW
                                        && each.owner().equals(part)))
            .map(Names::of);
    Stream<String> imports =
        container.annotations(S + "context.annotation.Import").stream()
            .filter(
                each ->
                    path.isOwn(each.what().owner()) && each.what().strings("value").contains(part))
            .map(each -> Names.of(each.what().owner()));
    return Stream.of(beans, code, imports)
        .flatMap(each -> each)
        .map(by -> by + " may set it up by hand, with " + Names.simple(part));
  }

  private Stream<ClassNode> unloadedEnablers(
      SpringFeatureAnnotation annotation, Container container) {
    return annotation.feature().enablers().stream()
        .flatMap(
            enabler ->
                path.annotatedWith(enabler.annotation()).stream()
                    .filter(
                        type -> !container.loads(type) && switchesOn(enabler, type, annotation)));
  }

  /**
   * Whether a container may load a class that the model did not reach. The model does not follow
   * all of the libraries' selectors and registrars.
   */
  private boolean mayBeLoaded(ClassNode type, Container container) {
    Beans beans = Beans.of(app);
    if (path.isOwn(type)) {
      return path.concrete(type).stream()
          .anyMatch(
              each ->
                  beans.absence(each).isUnknown()
                      && (beans.having(each).isEmpty() || container.openingFor(each).isPresent()));
    }
    return whyKeptOut(type, container).isEmpty();
  }

  private Optional<String> whyKeptOut(ClassNode type, Container container) {
    return container
        .whyRuledOut(type)
        .or(
            () ->
                Optional.of(Beans.of(app).conditionsOf(type, container))
                    .filter(Answer::isNo)
                    .map(Answer::because));
  }

  private String whyOff(SpringFeatureAnnotation annotation, Container container) {
    if (annotation.feature().enablers().isEmpty()) {
      return "There is no bean of type "
          + Names.simple(annotation.feature().processors().get(0))
          + ".";
    }
    String enabler = annotation.feature().enablers().get(0).annotation();
    List<ClassNode> unloaded = unloadedEnablers(annotation, container).toList();
    for (ClassNode type : unloaded) {
      if (path.isOwn(type)) {
        return "%s needs it switched on, and the switch stands on %s, which %s never loads. Make that class a @Configuration inside the scan, or import it."
            .formatted(annotation.reader(), Names.of(type), container.name());
      }
    }
    for (ClassNode type : container.isAutoConfigured() ? unloaded : List.<ClassNode>of()) {
      if (type.name().startsWith(S + "boot.") && MENDS_FOR_BOOT.containsKey(enabler)) {
        return "Boot does not switch it on, since %s. %s"
            .formatted(
                whyKeptOut(type, container).orElse("its condition fails"),
                MENDS_FOR_BOOT.get(enabler));
      }
    }
    return annotation.offMessage(
        container.annotations(enabler).stream().map(each -> each.what().annotation()).toList());
  }

  private Answer ofAspect(SpringFeatureAnnotation annotation, Container container) {
    SpringFeature feature = annotation.feature();
    Answer proxying = isOn(Features.ASPECTS, container);
    if (feature.has(Trait.ALWAYS_ON)) {
      return Answer.best(
              Aspects.of(app).seeking(annotation.name()).stream()
                  .map(advice -> Aspects.of(app).isAspectIn(advice, container)),
              Answer.no(""))
          .and(proxying.ifYes(reason -> ""));
    }
    Answer aspect = Answer.best(feature.processors().stream().map(container::has), Answer.no(""));
    if (!aspect.isNo()) {
      return proxying.isNo() ? proxying : aspect.and(proxying.ifYes(reason -> ""));
    }
    String name = Names.simple(feature.processors().get(0));
    Optional<String> doubt = doubt(annotation, container);
    if (doubt.isPresent()) {
      return Answer.unknown(doubt.get());
    }
    String mend =
        !path.has("org.aspectj.weaver.Advice")
            ? "AspectJ is not on the path. Add Boot's AOP starter"
            : feature.framework().equals(Features.MICROMETER)
                ? "nothing declares one. Declare it as a @Bean, or from Boot 3.2 set management.observations.annotations.enabled=true"
                : "no auto-configuration declares one. Add the starter for this version of Boot";
    return Answer.no(
        "%s needs a bean of type %s, and %s.".formatted(annotation.reader(), name, mend));
  }
}
