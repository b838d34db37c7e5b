package dev.postil.check.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Container;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Whether Spring Data fills the properties that say who changed an object, and when. */
public final class Auditing {
  public static final List<String> ANNOTATIONS =
      Names.in(
          Store.DATA + "annotation.",
          "CreatedDate",
          "LastModifiedDate",
          "CreatedBy",
          "LastModifiedBy");

  private static final String LISTENER = Store.DATA + "jpa.domain.support.AuditingEntityListener";
  private static final List<String> AUDITORS =
      Names.in(Store.DATA + "domain.", "AuditorAware", "ReactiveAuditorAware");
  private static final List<String> HANDLERS =
      Names.in(
          Store.DATA + "auditing.",
          "AuditingHandler",
          "IsNewAwareAuditingHandler",
          "ReactiveIsNewAwareAuditingHandler");

  private Auditing() {}

  /** A no says what is missing, as a clause that tells the mend. */
  public static Answer fills(Use use, Application app) {
    ClassPath path = app.classPath();
    if (Beans.of(app).containers().isEmpty() || Beans.of(app).isAmongTests(use.owner())) {
      return Answer.unknown("no Spring application on the path is seen to store it");
    }
    if (Stream.concat(HANDLERS.stream(), Stream.of(use.type()))
        .anyMatch(
            name ->
                path.references()
                    .any(name, type -> isNotSprings(type, name.equals(use.type()), path)))) {
      return Answer.unknown("code on the path does auditing of its own");
    }
    Entities entities = Entities.of(app);
    if (use.element() instanceof MemberNode member && member.is(Modifier.STATIC)) {
      return Answer.unknown("a static member is no property");
    }
    boolean mapped =
        entities.isMapped(use.owner())
            && !(use.element() instanceof MemberNode member && entities.isTransient(member));
    List<Answer> answers = new ArrayList<>();
    for (ClassNode entity : mapped ? entities.using(use.owner()) : Set.<ClassNode>of()) {
      Answer stored = Units.of(app).has(entity).ifYes(unit -> "audits " + unit);
      Answer wired =
          switchedOn(
                  List.of(Store.DATA + "jpa.repository.config.EnableJpaAuditing"),
                  "jpa:auditing",
                  app)
              .and(listensTo(entity, app));
      answers.add(stored.isYes() ? stored.and(wired).and(auditor(use, app)) : stored);
    }
    for (Store store : Store.values()) {
      if (Aggregates.of(app).in(store).contains(use.owner())) {
        Answer stored =
            Aggregates.of(app)
                .maps(
                    store, use.owner(), root -> true, field -> Types.typeOf(field).tableId() >= 0);
        answers.add(
            stored.isYes()
                ? stored
                    .and(switchedOn(store.auditingSwitches, "mongo:auditing", app))
                    .and(auditor(use, app))
                : stored);
      }
    }
    return Answer.best(
        answers.stream(),
        Answer.unknown("no store that Postil knows is seen to keep " + Names.of(use.owner())));
  }

  private static boolean isNotSprings(ClassNode type, boolean onlyOwn, ClassPath path) {
    return path.isOwn(type) || (!onlyOwn && !type.name().startsWith("org.springframework."));
  }

  private static Answer switchedOn(List<String> switches, String element, Application app) {
    List<Answer> found = new ArrayList<>();
    for (Container container : Beans.of(app).containers()) {
      container
          .elements(element)
          .forEach(
              each ->
                  found.add(each.presence().ifYes(any -> "auditing is on by <" + element + ">")));
      for (String annotation : switches) {
        for (Container.Loaded<Use> each : container.annotations(annotation)) {
          boolean plain = !each.what().isSet("setDates") && !each.what().isSet("modifyOnCreate");
          found.add(
              each.presence()
                  .ifYes(any -> "auditing is on by " + Names.of(each.what().owner()))
                  .and(plain ? Answer.YES : Answer.unknown("its switch limits what is filled")));
        }
      }
    }
    switches.stream()
        .flatMap(annotation -> app.classPath().annotatedWith(annotation).stream())
        .filter(type -> !Beans.of(app).isAmongTests(type) && !Beans.of(app).isBean(type).isNo())
        .forEach(type -> found.add(Answer.unknown(Names.of(type) + " may switch auditing on")));
    String name = Verdict.written(switches.get(0));
    return Answer.best(found.stream(), Answer.no("no configuration that is loaded has " + name));
  }

  private static Answer listensTo(ClassNode entity, Application app) {
    if (Entities.of(app).listeners(entity).contains(LISTENER)) {
      return Answer.YES;
    }
    return Units.of(app).isInXml(LISTENER) || isNamedInCode(app)
        ? Answer.unknown("AuditingEntityListener is named in XML or in code")
        : Answer.no("the entity has no @EntityListeners(AuditingEntityListener.class)");
  }

  private static Answer auditor(Use use, Application app) {
    if (!use.type().endsWith("By")) {
      return Answer.YES;
    }
    Answer bean =
        Answer.best(
            Beans.of(app).containers().stream().flatMap(each -> AUDITORS.stream().map(each::has)),
            Answer.YES);
    if (!bean.isNo()) {
      return bean.ifYes(any -> "");
    }
    ClassPath path = app.classPath();
    boolean possible =
        AUDITORS.stream()
            .anyMatch(
                name ->
                    path.references()
                        .any(
                            name,
                            type ->
                                isNotSprings(type, false, path)
                                    && !Beans.of(app).isBean(type).isNo()));
    return possible
        ? Answer.unknown("an AuditorAware may be no bean")
        : Answer.no("there is no AuditorAware bean");
  }

  /**
   * Whether own code may call the listener. A subclass that adds nothing does not, and its
   * inherited callbacks are not called.
   */
  private static boolean isNamedInCode(Application app) {
    ClassPath path = app.classPath();
    return path.references()
        .any(
            LISTENER,
            type ->
                path.isOwn(type)
                    && !(Types.isA(type, LISTENER)
                        && Types.declared(type, IndexedElement.Kind.METHOD).isEmpty()));
  }
}
