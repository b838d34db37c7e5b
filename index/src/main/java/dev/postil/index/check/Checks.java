package dev.postil.index.check;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.Universe;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Runs every rule. */
public final class Checks {
  private Checks() {}

  /**
   * Returns the flaws by rule, and for one rule in class path order.
   *
   * @param runtime the classes as reflection sees them
   * @param written the same classes with all that their files hold
   */
  public static List<Flaw> run(Universe runtime, Universe written) {
    Set<Flaw> flaws = new LinkedHashSet<>();
    UseCheck uses = new UseCheck(flaws);
    for (ClassNode type : runtime.reported()) {
      uses.check(type);
    }
    uses.finish();
    ContainerCheck.run(written, flaws);
    TypeRefCheck.run(written, flaws);
    LookupCheck.run(runtime, flaws);
    PathCheck.run(runtime, flaws);
    return flaws.stream().sorted(Comparator.comparing(Flaw::kind)).toList();
  }
}
