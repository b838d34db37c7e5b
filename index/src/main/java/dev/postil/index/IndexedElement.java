package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Annotations;
import dev.postil.Search;
import dev.postil.index.descriptor.ModifierNames;
import dev.postil.index.live.AnnotatedElementAdapter;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.SimpleNames;
import dev.postil.index.model.TypeUseNode;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.AnnotationPresence;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A declaration, or a use of a type in one, as its class file has it:
 *
 * <pre>{@code
 * IndexedElement shop = index.element("com.acme.Shop").orElseThrow();
 * for (IndexedElement member : shop.members()) {
 *   System.out.println(member.name() + " " + member.annotations());
 * }
 * }</pre>
 */
public final class IndexedElement {
  /** What an element is. */
  public enum Kind {
    /** A module; its id is its name. */
    MODULE,
    /** A package that has a {@code package-info} class; its id is its name. */
    PACKAGE,
    /** A class or interface of any sort: {@code com.acme.Shop$Cart}. */
    CLASS,
    /** A field or an enum constant: {@code com.acme.Shop#name}. */
    FIELD,
    /** A record component, with the id of its field. */
    RECORD_COMPONENT,
    /** A method: {@code com.acme.Shop#buy(java.lang.String,int[]):void}. */
    METHOD,
    /** A constructor: {@code com.acme.Shop#<init>(int)}. */
    CONSTRUCTOR,
    /** A parameter: the id of its method, then {@code /0}, counted as reflection counts. */
    PARAMETER,
    /** A place in a type, with the id of the declaration and a {@link IndexedElement#position}. */
    TYPE_USE;

    /** Returns the name that the command uses, such as {@code record-component}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final AnnotationIndex index;
  private final ElementNode node;

  IndexedElement(AnnotationIndex index, ElementNode node) {
    this.index = index;
    this.node = node;
  }

  /** Returns what the element is. */
  public Kind kind() {
    return node.kind();
  }

  /** Returns the id, in the form that each {@link Kind} shows. */
  public String id() {
    return node.id();
  }

  /** Returns the jar or folder that holds the element, with {@code !/} before a nested one. */
  public String source() {
    return node.type().source();
  }

  /** Returns a member's own name, a parameter's number, a type use's position, or else the id. */
  public String name() {
    if (node instanceof ParameterNode parameter) {
      return String.valueOf(parameter.index());
    }
    return node instanceof MemberNode member ? member.name() : position().orElse(id());
  }

  /**
   * Returns the name as source spells it, with nothing that qualifies it. A constructor has its
   * class's, and a package or a module the last part of its name. It is empty for an anonymous
   * class, a type use, and a parameter with no {@link #parameterName}.
   */
  public String simpleName() {
    return switch (kind()) {
      case MODULE, PACKAGE -> id().substring(id().lastIndexOf('.') + 1);
      case CLASS, CONSTRUCTOR -> SimpleNames.of(node.type());
      case FIELD, RECORD_COMPONENT, METHOD -> name();
      case PARAMETER -> parameterName().orElse("");
      case TYPE_USE -> "";
    };
  }

  /**
   * Returns the flags of a class or member as reflection's {@code getModifiers} does, and otherwise
   * 0.
   */
  public int modifiers() {
    return node instanceof MemberNode member
        ? member.flags()
        : node.kind() == Kind.CLASS ? node.type().flags() : 0;
  }

  /**
   * Returns the {@link #modifiers} as source spells them, in its order: {@code public}, {@code
   * final}. Those that the compiler implies are included, such as {@code abstract} on an interface.
   */
  public List<String> modifierNames() {
    return ModifierNames.of(kind(), modifiers(), node.type().is(Modifier.INTERFACE));
  }

  /**
   * Returns the source file with its package's folders, such as {@code com/acme/Shop.java}. It is
   * empty if the class file does not name one, or the index has no {@linkplain
   * IndexBuilder#withoutDebugInfo debug information}.
   */
  public Optional<String> sourceFile() {
    return node.sourceFile();
  }

  /**
   * Returns the first line of a method's or constructor's code, also for its parameters and type
   * uses. Class files have no line for a class, a field or an abstract method.
   */
  public OptionalInt line() {
    return node.line();
  }

  /**
   * Tells whether the element is in {@linkplain IndexBuilder#ownClassesOnly the application's own
   * classes}. It is empty for an index that was saved in format 1.
   */
  public Optional<Boolean> isOwn() {
    return node.type().ownership().isOwn();
  }

  /** Returns the name of a parameter, if its class was compiled with {@code -parameters}. */
  public Optional<String> parameterName() {
    if (!(node instanceof ParameterNode parameter)) {
      return Optional.empty();
    }
    List<String> names = parameter.parent().attributes().parameterNames();
    boolean fits = names.size() == parameter.parent().parameterTypes().size();
    return fits
        ? Optional.of(names.get(parameter.index())).filter(name -> !name.isEmpty())
        : Optional.empty();
  }

  /**
   * Returns the erased type of a field, component or parameter, or a method's result, as {@link
   * Class#getTypeName} spells it.
   */
  public Optional<String> typeName() {
    if (node instanceof ParameterNode parameter) {
      return Optional.of(parameter.typeName());
    }
    return node instanceof MemberNode member && node.kind() != Kind.CONSTRUCTOR
        ? Optional.of(member.typeName())
        : Optional.empty();
  }

  /**
   * Returns where a type use stands, such as {@code return/argument 0/bound}.
   *
   * <p>It starts with {@code field}, {@code record-component}, {@code parameter}, {@code return},
   * {@code receiver}, {@code throws N}, {@code superclass}, {@code interface N}, {@code
   * type-parameter N} or {@code type-parameter N/bound N}. The steps into that type are those of
   * {@link java.lang.reflect.AnnotatedType}: {@code /argument N}, {@code /component}, {@code
   * /bound} and {@code /owner}.
   */
  public Optional<String> position() {
    return node instanceof TypeUseNode use ? Optional.of(use.position()) : Optional.empty();
  }

  /** Returns the class of a member, the method of a parameter, or the declaration of a type use. */
  public Optional<IndexedElement> owner() {
    ElementNode parent = node.parent();
    return parent == null ? Optional.empty() : Optional.of(new IndexedElement(index, parent));
  }

  /** Returns the name of a class's superclass. An interface has none. */
  public Optional<String> superclass() {
    return node.kind() == Kind.CLASS
        ? Optional.ofNullable(node.type().superclass()).map(ClassNode::name)
        : Optional.empty();
  }

  /** Returns the names of a class's direct interfaces. */
  public List<String> interfaces() {
    return node instanceof ClassNode type
        ? type.interfaces().stream().map(ClassNode::name).toList()
        : List.of();
  }

  /** Returns a class's fields, then its methods and constructors, then its record components. */
  public List<IndexedElement> members() {
    return node instanceof ClassNode type ? index.wrap(type.members()) : List.of();
  }

  /** Returns the parameters of a method or constructor, with those that the compiler added. */
  public List<IndexedElement> parameters() {
    return node instanceof MemberNode member ? index.wrap(member.parameters()) : List.of();
  }

  /**
   * Returns the annotated places in the types that this declaration names. A parameter has its own.
   */
  public List<IndexedElement> typeUses() {
    return index.wrap(
        node.typeUses().stream().filter(use -> !use.annotations().isEmpty()).toList());
  }

  /** As {@link AnnotatedElement#getAnnotations}: inherited ones included, containers left whole. */
  public List<IndexedAnnotation> annotations() {
    return IndexedAnnotation.of(AnnotationPresence.present(IndexAnnotationModel.INSTANCE, node));
  }

  /**
   * As {@link AnnotatedElement#getDeclaredAnnotations}. Those of {@code CLASS} retention come last.
   */
  public List<IndexedAnnotation> declaredAnnotations() {
    return IndexedAnnotation.of(node.annotations());
  }

  /**
   * As {@link Annotations#list}: the declared annotations, with implicit containers replaced by
   * their contents.
   */
  public List<IndexedAnnotation> writtenAnnotations() {
    return IndexedAnnotation.of(AnnotationPresence.asWritten(IndexAnnotationModel.INSTANCE, node));
  }

  /** As {@link AnnotatedElement#getAnnotationsByType}. */
  public List<IndexedAnnotation> findAll(String annotation) {
    return findAll(annotation, Search.standard());
  }

  /**
   * As {@link Search#findAll}. Aliases that conflict give a {@link BrokenValue} instead of an
   * exception.
   */
  public List<IndexedAnnotation> findAll(String annotation, Search search) {
    return explain(annotation, search).stream().map(Use::annotation).toList();
  }

  /** As {@link Search#explain}. */
  public List<Use> explain(String annotation, Search search) {
    return new AnnotationFinder<>(
            IndexAnnotationModel.INSTANCE,
            index.optionsOf(search),
            index.resolver().type(index.lenientTypeName(annotation)))
        .find(node).stream().map(found -> new Use(index, node, found)).toList();
  }

  /**
   * Returns this element as reflection would, with annotation types from {@code loader}. The
   * annotated class is not loaded, though the classes and enums in values are. {@link Annotations}
   * and {@link Search} work on the result.
   */
  public AnnotatedElement toAnnotatedElement(ClassLoader loader) {
    return new AnnotatedElementAdapter(node, requireNonNull(loader, "loader"));
  }

  /** Two elements are equal if they are the same place in the same view of the same index. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexedElement element && node.equals(element.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** Returns the kind and the id, and a type use's position. */
  @Override
  public String toString() {
    return kind().label()
        + " "
        + id()
        + (node instanceof TypeUseNode use ? " at " + use.position() : "");
  }
}
