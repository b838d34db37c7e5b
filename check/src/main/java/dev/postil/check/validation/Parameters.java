package dev.postil.check.validation;

import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.List;
import java.util.stream.Stream;

/** The properties that the parameters of constructors and setters fill. */
public final class Parameters {
  private Parameters() {}

  /** The fields and getters of the property that a parameter fills; none for other parameters. */
  public static List<MemberNode> propertyOf(ParameterNode parameter, Application app) {
    MemberNode method = parameter.parent();
    if (Accessors.isSetter(method)) {
      return Accessors.of(method.type(), Accessors.property(method));
    }
    if (method.kind() != IndexedElement.Kind.CONSTRUCTOR) {
      return List.of();
    }
    Body body = app.code().body(method);
    List<String> names = method.attributes().parameterNames();
    Stream<String> written =
        body.consumers(new Origin.Parameter(parameter.index())).stream()
            .filter(each -> each.kind() == Instruction.Kind.WRITE && each.receiver().isThis())
            .map(Instruction::name);
    Stream<String> named =
        parameter.index() < names.size()
            ? Stream.of(names.get(parameter.index()))
            : body.parameterName(parameter.index()).stream();
    return Stream.concat(written, named)
        .flatMap(name -> Accessors.of(method.type(), name).stream())
        .distinct()
        .toList();
  }

  /** The copies of a parameter's constraint or {@code @Valid} on the members of its property. */
  public static List<Use> twins(Use use, List<MemberNode> property, Application app) {
    return property.stream()
        .flatMap(member -> Constraints.of(app).marks(member).stream())
        .filter(each -> each.type().equals(use.type()))
        .toList();
  }
}
