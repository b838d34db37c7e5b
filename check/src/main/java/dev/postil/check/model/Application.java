package dev.postil.check.model;

import dev.postil.check.code.Code;
import dev.postil.check.path.ClassPath;
import dev.postil.index.check.framework.ClassPathQueries;
import dev.postil.index.check.framework.Program;
import dev.postil.index.check.framework.SpringSetup;
import dev.postil.index.check.framework.Wiring;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The application under check. It makes each model when a rule first asks for it. */
public final class Application implements Program {
  private final ClassPath classPath;
  private final Code code;
  private final Function<Application, SpringSetup> springSetup;
  private final Map<Class<?>, Object> models = new HashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();

  public Application(ClassPath classPath, Function<Application, SpringSetup> springSetup) {
    this.classPath = classPath;
    this.code = new Code(classPath);
    this.springSetup = springSetup;
  }

  public ClassPath classPath() {
    return classPath;
  }

  public Code code() {
    return code;
  }

  /** The one instance of a model. Each model has a method {@code of} that calls this. */
  public <T> T model(Class<T> type, Function<Application, ? extends T> maker) {
    Object known = models.get(type);
    if (known == null) {
      known = maker.apply(this);
      models.put(type, known);
    }
    return type.cast(known);
  }

  /** Tells the user of input that a model could not use, such as a file that does not parse. */
  public void notice(String message) {
    notices.add(message);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Until the full model is made, this is what an index knows. */
  @Override
  public Wiring wiring() {
    return (Wiring) models.getOrDefault(Wiring.class, Wiring.STORED);
  }

  @Override
  public ClassPathQueries path() {
    return classPath.queries();
  }

  @Override
  public SpringSetup spring() {
    return model(SpringSetup.class, springSetup);
  }
}
