package dev.postil.compiler.literal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.postil.compiler.lookup.AnnotationMirrors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;

/**
 * The names in one generated file, chosen so that none hides another. A member may be called
 * anything, and a class inherits the constants and nested types of the annotation it implements.
 */
final class GeneratedNames {
  /** Names that generated code uses, which a field of the same name would obscure (JLS 6.4.2). */
  private static final String RESERVED =
      "builder other that source serialVersionUID serialPersistentFields java Arrays Boolean Byte"
          + " Character Short Integer Long Float Double Class Math String RoundingMode";

  private final InstantiableRequest request;
  private final Elements elements;
  private final Set<String> inherited = new HashSet<>();
  private final NameAllocator allocator = new NameAllocator();
  private final Map<String, String> allocated = new HashMap<>();
  private final String builder;

  GeneratedNames(InstantiableRequest request, ReferencedTypes referenced, Elements elements) {
    this.request = request;
    this.elements = elements;
    inheritFrom(request.annotation());
    referenced.nestedAnnotations().forEach(this::inheritFrom);

    Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ", -1)));
    taken.add(request.name().simpleName());
    for (TypeElement type : referenced.classes()) {
      ClassName name = ClassName.get(type);
      taken.add(name.topLevelClassName().simpleName());
      taken.add(name.canonicalName().split("\\.", -1)[0]);
    }
    // A nested Builder would hide that of the unnamed package, which has no qualified name.
    boolean hidesClass =
        request.name().simpleName().equals("Builder")
            || referenced.classes().stream()
                .anyMatch(type -> (type.getQualifiedName() + ".").startsWith("Builder."));
    builder = hidesClass ? "Builder_" : "Builder";
    taken.add(builder);
    taken.addAll(inherited);
    taken.forEach(allocator::newName);
  }

  private void inheritFrom(TypeElement annotation) {
    for (Element member : annotation.getEnclosedElements()) {
      if (member.getKind() != ElementKind.METHOD) {
        inherited.add(member.getSimpleName().toString());
      }
    }
  }

  ClassName literal() {
    return request.name();
  }

  ClassName builder() {
    return literal().nestedClass(builder);
  }

  ClassName helpers() {
    return literal().nestedClass(allocate("support", "Support"));
  }

  /** The private class that implements an annotation that is the value of a member. */
  ClassName copyOf(TypeElement annotation) {
    return literal()
        .nestedClass(
            allocate(
                "class " + annotation.getQualifiedName(), annotation.getSimpleName() + "Copy"));
  }

  /** The field or the parameter that holds {@code member}. */
  String variable(MemberDeclaration member) {
    return allocate("variable " + member.name(), member.name());
  }

  String defaultOf(MemberDeclaration member) {
    return allocate("default " + member.name(), member.name() + "Default");
  }

  private String allocate(String purpose, String suggestion) {
    return allocated.computeIfAbsent(purpose, unused -> allocator.newName(suggestion));
  }

  ClassName of(Class<?> type) {
    return qualifiedIf(false, ClassName.get(type));
  }

  /** Before Java 9 an import of a deprecated class is a warning that nothing can suppress. */
  ClassName of(TypeElement type) {
    Element top = type;
    while (top.getEnclosingElement() instanceof TypeElement enclosing) {
      top = enclosing;
    }
    return qualifiedIf(elements.isDeprecated(top), ClassName.get(type));
  }

  TypeName of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType()));
      case WILDCARD -> wildcard((WildcardType) type);
      case DECLARED -> declared((DeclaredType) type);
      default -> TypeName.get(type);
    };
  }

  private TypeName wildcard(WildcardType type) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(of(type.getSuperBound()));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(bound == null ? ClassName.OBJECT : of(bound));
  }

  private TypeName declared(DeclaredType type) {
    TypeElement element = AnnotationMirrors.typeElement(type);
    List<TypeName> arguments = type.getTypeArguments().stream().map(this::of).toList();
    if (type.getEnclosingType() instanceof DeclaredType enclosing
        && declared(enclosing) instanceof ParameterizedTypeName owner) {
      return owner.nestedClass(element.getSimpleName().toString(), arguments);
    }
    return arguments.isEmpty()
        ? of(element)
        : ParameterizedTypeName.get(of(element), arguments.toArray(TypeName[]::new));
  }

  /** A name with no package, whose simple name is the qualified one, is never shortened. */
  private ClassName qualifiedIf(boolean always, ClassName name) {
    return always || inherited.contains(name.topLevelClassName().simpleName())
        ? ClassName.get("", name.canonicalName())
        : name;
  }
}
