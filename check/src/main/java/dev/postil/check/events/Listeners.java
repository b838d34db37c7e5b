package dev.postil.check.events;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;

/** The methods of own beans that Spring calls while an event is published. */
public final class Listeners {
  private static final String S = "org.springframework.";

  /**
   * A listener of one type of event.
   *
   * @param takesAll false if a condition or a type argument may turn such an event away
   */
  public record Listener(ClassNode bean, MemberNode method, ClassNode event, boolean takesAll) {}

  private final List<Listener> all = new ArrayList<>();
  private final boolean mayUseOtherThreads;

  private Listeners(Application app) {
    mayUseOtherThreads =
        !XmlFiles.of(app).springFiles().isEmpty()
            || app.classPath()
                .references()
                .any(S + "context.event.SimpleApplicationEventMulticaster", app.classPath()::isOwn);
    Beans.of(app).ownObjects().stream()
        .map(Bean::type)
        .distinct()
        .filter(bean -> !Beans.of(app).isAmongTests(bean))
        .forEach(bean -> Types.methods(bean).forEach(method -> add(bean, method, app)));
  }

  public static Listeners of(Application app) {
    return app.model(Listeners.class, Listeners::new);
  }

  private void add(ClassNode bean, MemberNode method, Application app) {
    ClassPath path = app.classPath();
    Use use = path.nearest(method, Publications.LISTENER).orElse(null);
    if (use != null && path.nearest(method, Publications.TRANSACTIONAL_LISTENER).isEmpty()) {
      for (ClassNode event : Publications.of(app).eventsOf(use)) {
        all.add(
            new Listener(bean, method, event, isRaw(method) && use.string("condition").isEmpty()));
      }
    } else if (method.name().equals("onApplicationEvent")
        && method.parameterCount() == 1
        && Types.isA(bean, S + "context.ApplicationListener")) {
      all.add(new Listener(bean, method, Types.typeOf(method.parameters().get(0)), isRaw(method)));
    }
  }

  private static boolean isRaw(MemberNode method) {
    return method.parameters().stream()
        .allMatch(each -> Types.classesIn(Types.genericType(each)).size() == 1);
  }

  /** Those that may get an event of this type. */
  public List<Listener> mayGet(ClassNode event) {
    return all.stream()
        .filter(
            each -> Types.isA(event, each.event().name()) || Types.isA(each.event(), event.name()))
        .toList();
  }

  /** Those that surely get it, and are written for it. One for a supertype may pass it over. */
  public List<Listener> madeFor(ClassNode event) {
    return all.stream()
        .filter(each -> !mayUseOtherThreads && each.takesAll() && each.event().equals(event))
        .toList();
  }
}
