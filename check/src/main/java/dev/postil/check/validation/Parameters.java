package dev.postil.check.validation;

import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The properties that the parameters of constructors and setters fill. */
public final class Parameters {
  private Parameters() {}

  /**
   * The fields and getters of the property that a parameter of a constructor, a factory or a setter
   * fills; none for other parameters.
   */
  public static List<MemberNode> propertyOf(ParameterNode parameter, Application app) {
    MemberNode method = parameter.parent();
    if (Accessors.isSetter(method)) {
      return Accessors.of(method.type(), Accessors.property(method));
    }
    if (method.kind() != IndexedElement.Kind.CONSTRUCTOR
        && !Types.typeOf(method).equals(method.type())) {
      return List.of();
    }
    return fields(parameter, app, 0)
        .flatMap(name -> Accessors.of(method.type(), name).stream())
        .distinct()
        .toList();
  }

  /**
   * The names of the fields that a parameter is written to, also by a constructor, and its own
   * name.
   */
  private static Stream<String> fields(ParameterNode parameter, Application app, int depth) {
    MemberNode method = parameter.parent();
    Body body = app.code().body(method);
    List<String> found = new ArrayList<>();
    for (Instruction each : body.consumers(new Origin.Parameter(parameter.index()))) {
      MemberNode target =
          each.target().filter(it -> Types.isA(method.type(), it.type().name())).orElse(null);
      if (target != null && each.kind() == Instruction.Kind.WRITE) {
        found.add(target.name());
      } else if (target != null
          && target.kind() == IndexedElement.Kind.CONSTRUCTOR
          && depth < StaticTypes.CALLER_DEPTH) {
        for (ParameterNode next : target.parameters()) {
          if (StaticTypes.parameterIndex(each.arguments().get(next.index())) == parameter.index()) {
            fields(next, app, depth + 1).forEach(found::add);
          }
        }
      }
    }
    List<String> names = method.attributes().parameterNames();
    return Stream.concat(
        found.stream(),
        parameter.index() < names.size()
            ? Stream.of(names.get(parameter.index()))
            : body.parameterName(parameter.index()).stream());
  }

  /**
   * The copies of a constraint or {@code @Valid} on the members of its property, and on getters of
   * another name that return its field.
   */
  public static List<Use> twins(Use use, List<MemberNode> property, Application app) {
    Constraints constraints = Constraints.of(app);
    return constraints.properties(use.owner()).stream()
        .flatMap(member -> constraints.marks(member).stream())
        .filter(each -> each.type().equals(use.type()))
        .filter(each -> each.member() != null && isOf(each.member(), property, app))
        .toList();
  }

  private static boolean isOf(MemberNode member, List<MemberNode> property, Application app) {
    return property.contains(member)
        || property.stream().anyMatch(field -> app.code().returns(member, field));
  }
}
