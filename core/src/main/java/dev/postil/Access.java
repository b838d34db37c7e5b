package dev.postil;

import dev.postil.access.AddOpensHint;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;

/**
 * Makes fields, methods and constructors accessible. Nothing else in Postil changes that flag.
 *
 * <pre>{@code
 * List<Field> fields = Access.open(Search.standard().fields(Shop.class, Inject.class));
 * }</pre>
 */
public final class Access {
  private Access() {}

  /**
   * Makes all the members accessible, or none of them.
   *
   * <p>The rules are those of {@link AccessibleObject#setAccessible(boolean)} with Postil as the
   * caller: a named module must open the member's package to Postil, unless the member is public in
   * a public class of an exported package. A member that is accessible already stays so.
   *
   * @return the same objects in the same order, as an unmodifiable list
   * @throws InaccessibleObjectException if any member is closed. The message names each such member
   *     and the {@code --add-opens} option that would open it. No flag has changed.
   */
  public static <M extends AccessibleObject> List<M> open(Collection<? extends M> members) {
    List<M> all = List.copyOf(members);
    AccessibleObject[] pending =
        all.stream().filter(member -> !isFlagSet(member)).toArray(AccessibleObject[]::new);
    StringBuilder closed = new StringBuilder();
    for (AccessibleObject object : pending) {
      if (object instanceof Member member && !canOpen(member)) {
        closed.append("\n  ").append(member);
        closed.append(" needs ").append(AddOpensHint.optionFor(member.getDeclaringClass()));
      }
    }
    if (!closed.isEmpty()) {
      throw new InaccessibleObjectException(
          "No member was made accessible, because these are closed to Postil:" + closed);
    }
    AccessibleObject.setAccessible(pending, true);
    return all;
  }

  @SuppressWarnings("deprecation") // canAccess needs a receiver, and does not tell the flag.
  private static boolean isFlagSet(AccessibleObject member) {
    return member.isAccessible();
  }

  private static boolean canOpen(Member member) {
    Class<?> owner = member.getDeclaringClass();
    Module postil = Access.class.getModule();
    boolean isPublic = Modifier.isPublic(member.getModifiers() & owner.getModifiers());
    return isPublic
        ? owner.getModule().isExported(owner.getPackageName(), postil)
        : owner.getModule().isOpen(owner.getPackageName(), postil);
  }
}
