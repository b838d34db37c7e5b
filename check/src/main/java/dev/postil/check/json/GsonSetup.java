package dev.postil.check.json;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Answer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the application's builders of Gson are told. */
public final class GsonSetup {
  private static final String BUILDER = "com.google.gson.GsonBuilder";

  private final Application app;
  private final Map<String, Answer> answers = new HashMap<>();

  private GsonSetup(Application app) {
    this.app = app;
  }

  public static GsonSetup of(Application app) {
    return app.model(GsonSetup.class, GsonSetup::new);
  }

  /** Whether {@code @Expose} is read. */
  public Answer readsExpose() {
    return calls(
        "excludeFieldsWithoutExposeAnnotation", "exclude-fields-without-expose-annotation");
  }

  /** Whether {@code @Since} and {@code @Until} are read. */
  public Answer hasVersion() {
    return calls("setVersion", "");
  }

  /** Whether other modifiers than {@code transient} and {@code static} keep a field out. */
  public Answer changesModifiers() {
    return calls("excludeFieldsWithModifiers", "");
  }

  private Answer calls(String method, String key) {
    return answers.computeIfAbsent(method, absent -> find(method, key));
  }

  private Answer find(String method, String key) {
    ClassPath path = app.classPath();
    Optional<Instruction> own = app.code().calls(BUILDER, method).stream().findFirst();
    if (own.isPresent()) {
      return Answer.yes(Names.of(own.get().element()) + " calls " + method + "()")
          .under("that Gson is the one in use");
    }
    boolean byKey =
        !key.isEmpty()
            && Configuration.of(app).settings("spring.gson." + key).stream()
                .anyMatch(each -> !each.isLiteral() || !each.value().equalsIgnoreCase("false"));
    boolean byLibrary =
        path.references()
            .to(
                BUILDER,
                type ->
                    !path.isOwn(type)
                        && !type.name().startsWith("com.google.gson.")
                        && !type.name().startsWith("org.springframework."))
            .flatMap(app.code()::instructions)
            .anyMatch(each -> each.owner().equals(BUILDER) && each.name().equals(method));
    return byKey || byLibrary
        ? Answer.unknown("a setting or a library may call " + method + "()")
        : Answer.no("nothing calls " + method + "()");
  }

  /**
   * Whether the application makes a Gson or has Spring make one. A library leaves that to others.
   */
  public boolean isDecidedHere() {
    ClassPath path = app.classPath();
    return Mapper.GSON.library().isOn(path)
        && (!Beans.of(app).containers().isEmpty()
            || Stream.of(BUILDER, "com.google.gson.Gson")
                .flatMap(name -> app.code().creations(path.type(name)).stream())
                .anyMatch(made -> !Beans.of(app).isAmongTests(made.element().type())));
  }
}
