package dev.postil.check.rules.jpa;

import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Entities.Access;
import dev.postil.check.jpa.Units;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;

@RuleInfo(
    id = "mixed-access",
    summary = "A mapping is on the kind of member that JPA does not read")
final class MixedAccess implements Rule<Application> {
  private static final String ON_GETTER =
      "The mapping does not apply. This class is mapped by its fields, as the place of @Id or an"
          + " @Access decides, so annotations on getters are not read. Move it to the field, or add"
          + " @Access(PROPERTY) to the getter.";
  private static final String ON_SETTER =
      "The mapping does not apply. JPA reads the annotations of fields or of getters, and never those"
          + " of setters. Move it to the kind of member that has the @Id.";
  private static final String ON_FIELD =
      "The mapping does not apply. This class is mapped by its getters, as the place of @Id or an"
          + " @Access decides, so annotations on fields are not read. Move it to the getter, or add"
          + " @Access(FIELD) to the field.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    Entities entities = Entities.of(app);
    for (ClassNode type : entities.parts()) {
      for (MemberNode member : entities.isMapped(type) ? type.members() : List.<MemberNode>of()) {
        if (Accessors.isSetter(member)) {
          entities.mappings(member).stream()
              .filter(
                  use ->
                      entities
                          .access(member)
                          .filter(access -> isLost(use, member, access, app))
                          .isPresent())
              .filter(Units.of(app)::mayJudge)
              .forEach(use -> verdicts.add(use.dead(ON_SETTER).withDetail(use.name())));
        } else if (member.parameterCount() == 0
            && !member.is(Modifier.STATIC | AccessFlags.SYNTHETIC)) {
          for (Use use : entities.mappings(member)) {
            Access access = entities.access(member).orElse(null);
            if (access != null
                && !entities.isOfKind(member, access)
                && isLost(use, member, access, app)
                && Units.of(app).mayJudge(use)) {
              verdicts.add(
                  use.dead(access == Access.FIELD ? ON_GETTER : ON_FIELD).withDetail(use.name()));
            }
          }
        }
      }
    }
  }

  private static boolean isLost(Use use, MemberNode member, Access access, Application app) {
    Entities entities = Entities.of(app);
    ClassPath path = app.classPath();
    List<MemberNode> property = Accessors.of(member.type(), Accessors.property(member));
    List<MemberNode> read =
        property.stream().filter(each -> entities.isOfKind(each, access)).toList();
    if (Entities.TRANSIENT.contains(use.type())) {
      // The usual way to map one property by its other member is @Transient here and @Access there.
      return !read.isEmpty()
          && read.stream()
              .noneMatch(
                  each ->
                      entities.isTransient(each)
                          || !entities.mappings(each).isEmpty()
                          || path.isWrittenOn(each, Entities.ACCESS));
    }
    return read.stream()
        .flatMap(each -> path.on(each, use.type()).stream())
        .noneMatch(
            twin ->
                use.annotation().setMembers().stream()
                    .allMatch(name -> twin.strings(name).equals(use.strings(name))));
  }
}
