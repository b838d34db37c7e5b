package dev.postil.check.store;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import java.lang.reflect.Modifier;

/** Facts about the interfaces that Spring Data implements. */
public final class Repositories {
  private static final String DATA = "org.springframework.data.";
  public static final String REPOSITORY = DATA + "repository.Repository";
  public static final String DEFINITION = DATA + "repository.RepositoryDefinition";

  private Repositories() {}

  public static boolean isRepository(ClassNode type, ClassPath path) {
    return type.is(Modifier.INTERFACE)
        && (Types.isA(type, REPOSITORY) || path.isOn(type, DEFINITION));
  }

  /**
   * Whether JPA stores a repository's objects: it extends JPA's interface, or they are entities.
   */
  public static boolean isOfJpa(ClassNode type, ClassPath path) {
    return isRepository(type, path)
        && path.has(DATA + "jpa.repository.JpaRepository")
        && (Types.isA(type, DATA + "jpa.repository.JpaRepository")
            || Types.argument(type, REPOSITORY, 0)
                .or(
                    () ->
                        path.on(type, DEFINITION).stream()
                            .map(use -> use.string("domainClass"))
                            .findFirst())
                .filter(
                    domain -> path.isOn(path.type(domain), Names.standard("persistence.Entity")))
                .isPresent());
  }
}
