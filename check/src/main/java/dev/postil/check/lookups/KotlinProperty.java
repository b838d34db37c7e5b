package dev.postil.check.lookups;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Kotlin property with annotations of its own, which Java's reflection does not find on its field
 * or accessors.
 *
 * @param holder the synthetic method that carries them
 */
public record KotlinProperty(MemberNode holder, String name) {
  private static final String SUFFIX = "$annotations";

  /** Those of the own classes. */
  public static List<KotlinProperty> annotatedIn(ClassPath path) {
    return path.own().stream()
        .filter(type -> path.has("kotlin.Metadata") && type.isKotlin())
        .flatMap(type -> type.members().stream())
        .filter(each -> each.is(AccessFlags.SYNTHETIC) && each.name().endsWith(SUFFIX))
        .map(
            each ->
                new KotlinProperty(
                    each,
                    each.name()
                        .substring(0, each.name().indexOf('$'))
                        .replaceFirst("^get(?=.)", "")))
        .toList();
  }

  /** Whether a class is a companion object, which the class around it holds under its name. */
  public static boolean isCompanion(ClassNode type) {
    return Types.around(type).stream()
        .flatMap(around -> Types.declared(around, IndexedElement.Kind.FIELD).stream())
        .anyMatch(field -> type.name().equals(field.type().name() + "$" + field.name()));
  }

  public List<Use> uses() {
    return holder.annotations().stream().map(each -> new Use(holder, each)).toList();
  }

  /** Null if the property has no backing field. */
  public @Nullable MemberNode field() {
    MemberNode own = member(holder.type(), IndexedElement.Kind.FIELD, name);
    // The fields of a companion object are in the class around it.
    return own != null
        ? own
        : Types.around(holder.type())
            .filter(around -> isCompanion(holder.type()))
            .map(around -> member(around, IndexedElement.Kind.FIELD, name))
            .orElse(null);
  }

  public @Nullable MemberNode getter() {
    return member(
        holder.type(),
        IndexedElement.Kind.METHOD,
        holder.name().substring(0, holder.name().length() - SUFFIX.length()));
  }

  public @Nullable MemberNode setter() {
    return member(
        holder.type(), IndexedElement.Kind.METHOD, "set" + name.replaceFirst("^is(?=[A-Z])", ""));
  }

  private static @Nullable MemberNode member(
      ClassNode type, IndexedElement.Kind kind, String wanted) {
    return Types.declared(type, kind).stream()
        .filter(each -> each.name().equalsIgnoreCase(wanted))
        .findFirst()
        .orElse(null);
  }
}
