package dev.postil.search;

import java.lang.reflect.Modifier;
import java.util.List;

/**
 * Lines up the parameters that the source declared with those in the descriptor. Compilers add some
 * to constructors, in front and behind, and most leave those out of the annotation tables (JVMS
 * 4.7.18). A subclass describes one method or constructor.
 */
@SuppressWarnings("exports") // The index has JSpecify too.
public abstract class ImplicitParameters<E> {
  /** Stands for a count that the class file does not give. */
  protected static final int UNKNOWN = -1;

  private static final int ACC_ENUM = 0x4000;
  private static final int ACC_SYNTHETIC_OR_MANDATED = 0x9000;

  private final TypeModel<E> model;
  private final E method;
  private final E owner;

  protected ImplicitParameters(TypeModel<E> model, E method) {
    this.model = model;
    this.method = method;
    this.owner = model.owner(method);
  }

  /** Whether the method's class is declared in a block, as opposed to a member or top-level one. */
  protected abstract boolean isInLocalClass();

  protected abstract boolean isKotlin();

  /** The flags in the {@code MethodParameters} attribute (JVMS 4.7.24), if there is one. */
  protected abstract List<Integer> parameterFlags();

  /** The names of the synthetic instance fields of the method's class. */
  protected abstract List<String> syntheticFields();

  /** How many parameters the compiler put before the {@code declared} ones. */
  public final int firstDeclared(int declared) {
    List<String> types = model.erasedParameters(method);
    int added = declared == UNKNOWN ? types.size() : types.size() - declared;
    return added <= 0 ? 0 : Math.min(added, addedInFront(types, declared));
  }

  /** False if {@link #firstDeclared} is 0 for any count, which can be costly to work out. */
  protected final boolean mayAddInFront() {
    int flags = model.modifiers(owner);
    return (flags & ACC_ENUM) != 0
        || (!Modifier.isStatic(flags) && model.enclosingElement(owner) != null)
        || (!parameterFlags().isEmpty()
            && (parameterFlags().get(0) & ACC_SYNTHETIC_OR_MANDATED) != 0);
  }

  private int addedInFront(List<String> types, int declared) {
    boolean constructor = model.elementKind(method) != TypeModel.ElementKind.METHOD;
    int flags = model.modifiers(owner);
    if (constructor
        && (flags & ACC_ENUM) != 0
        && types.size() >= 2
        && types.get(0).equals("java.lang.String")
        && types.get(1).equals("int")) {
      return 2;
    }
    E enclosing = constructor && !Modifier.isStatic(flags) ? model.enclosingElement(owner) : null;
    if (enclosing != null && !isInLocalClass()) {
      return 1;
    }
    if (enclosing == null && declared == UNKNOWN) {
      return 0;
    }
    int flagged = flaggedInFront(types.size());
    if (flagged != UNKNOWN || enclosing == null) {
      return Math.max(flagged, 0);
    }
    int added = declared == UNKNOWN ? UNKNOWN : types.size() - declared;
    // Kotlin passes what a class captures first. The others pass it last, and the outer instance
    // first.
    if (isKotlin()) {
      return Math.max(added, 0);
    }
    boolean inInitializer = model.elementKind(enclosing) == TypeModel.ElementKind.TYPE;
    E outer = inInitializer ? enclosing : model.owner(enclosing);
    return types.get(0).equals(model.name(outer)) && hasOuterInstance(enclosing, added) ? 1 : 0;
  }

  /** What {@code MethodParameters} says, if it marks any parameter as added. */
  private int flaggedInFront(int count) {
    List<Integer> flags = parameterFlags();
    E superclass = model.superclass(owner);
    // A compact constructor's parameters are marked as mandated, yet they are the declared ones.
    if (flags.size() != count
        || (superclass != null && model.name(superclass).equals("java.lang.Record"))) {
      return UNKNOWN;
    }
    int front = 0;
    int marked = 0;
    for (int i = 0; i < count; i++) {
      if ((flags.get(i) & ACC_SYNTHETIC_OR_MANDATED) != 0) {
        front += front == i ? 1 : 0;
        marked++;
      }
    }
    return marked == 0 ? UNKNOWN : front;
  }

  /**
   * A compiler may leave out the field for an outer instance or a captured variable, so this also
   * compares the number of added parameters with the number of such fields.
   */
  private boolean hasOuterInstance(E enclosing, int added) {
    List<String> fields = syntheticFields();
    for (String field : fields) {
      if (field.startsWith("this$") || field.equals("$outer")) {
        return true;
      }
    }
    if (model.elementKind(enclosing) != TypeModel.ElementKind.METHOD) {
      return added > fields.size();
    }
    return !Modifier.isStatic(model.modifiers(enclosing))
        && (added == UNKNOWN || added > fields.size());
  }
}
