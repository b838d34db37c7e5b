package dev.postil;

import dev.postil.instance.AnnotationInstances;
import dev.postil.instance.MemberValueCollector;
import dev.postil.reflect.ReflectionAnnotationModel;
import dev.postil.search.AnnotationPresence;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes annotation instances, and finds annotations by the JDK's rules. {@link Search} looks
 * further.
 *
 * <pre>{@code
 * Named db = Annotations.ofValue(Named.class, "db");
 * List<Tag> tags = Annotations.findAll(Shop.class, Tag.class);
 * }</pre>
 *
 * <p>An instance keeps the contract of {@link Annotation}, so it equals the JDK's own for the same
 * values and has the same hash code. It is immutable, safe to share and serializable, and its
 * {@code toString} is Java source in one format on every JDK.
 *
 * <p>Values convert as they do in source (JLS 9.7.1): a primitive widens, an {@code int} that fits
 * narrows to a {@code byte}, {@code short} or {@code char}, and one value stands for an array of
 * one. A collection serves as an array.
 *
 * <h2>The implementing class</h2>
 *
 * <p>On first use, one hidden class is generated for the annotation type, with a final field for
 * each member:
 *
 * <ul>
 *   <li>in the interface's package, if that is in Postil's own module, as on a shared class path;
 *   <li>else in a child of its loader, if it is public and exported, as are the types of its
 *       members;
 *   <li>else in its package, beside a small class {@code NAME$$PostilAnchor} that stays there, if
 *       it is in an unnamed module or in a package open to Postil.
 * </ul>
 *
 * <p>Anywhere else the instance is a {@code java.lang.reflect.Proxy}, which behaves in the same way
 * but is slower. So it is in a GraalVM native image, for an instance with a member that throws, and
 * for a type with over 1,000 members or with a member called {@code writeReplace}.
 *
 * <p>Postil's caches keep neither the annotation's class loader nor Postil's own alive. If both
 * loaders can be unloaded and neither is an ancestor of the other, only instances keep the
 * generated class alive. It is generated again after the last one is collected.
 *
 * <h2>Corner cases</h2>
 *
 * <ul>
 *   <li>A hand-written instance of an interface that is closed to Postil can be compared, but not
 *       read. {@code values} and {@code toBuilder} name the {@code --add-opens} that they need. As
 *       a nested value, it is not copied.
 *   <li>While an enum is being initialised, a default that is one of its constants cannot be read.
 *       The enum's constructor can make instances that set that member, and the default works
 *       afterwards.
 *   <li>A proxy of a public annotation cannot return a package-private type. Reading that member
 *       throws {@code IllegalAccessError}, as on the JDK's own instance, so {@code equals} holds
 *       only when called on Postil's. Open the package to get a generated class.
 *   <li>Nested defaults can describe an exponentially large annotation. Making and hashing it take
 *       linear time. {@code toString} does not, nor does comparing it with an instance that was
 *       made in another way.
 *   <li>A native image needs reflection and proxy metadata for each annotation type. The tests
 *       cover the proxy that an image would use, but build no image.
 * </ul>
 *
 * <h2>The text of {@code toString}</h2>
 *
 * <ul>
 *   <li>No members: {@code @com.acme.Marker}, with the canonical name
 *   <li>{@code value} is the only member: {@code @com.acme.Named("db")}
 *   <li>Other members: {@code @com.acme.Route(order=0, path="/a")}: all of them, sorted by name
 *   <li>Integers: {@code 1}, {@code 1L}, {@code (byte) 1}, {@code (short) 1}
 *   <li>Floating point: {@code 1.0f}, {@code 2.0E23}, in the fewest digits that read back; {@code
 *       0.0f/0.0f}, {@code -1.0/0.0}
 *   <li>Text: {@code 'c'}, {@code "two\nlines"}, in printable ASCII with Unicode escapes
 *   <li>Classes, enums, arrays: {@code int[].class}, {@code com.acme.Level.LOW}, {@code {1, 2}}
 * </ul>
 *
 * <p>It does not compile if it holds a local class, a Kotlin name that is not valid Java, or a
 * member that throws. Such a member appears as a comment with the name of its exception.
 */
public final class Annotations {
  private Annotations() {}

  /**
   * Makes an annotation whose members all have their defaults.
   *
   * @throws IllegalArgumentException if a member has no default
   */
  public static <A extends Annotation> A of(Class<A> type) {
    return AnnotationInstances.of(type, Map.of());
  }

  /**
   * Makes an annotation from values by member name. Members left out have their defaults.
   *
   * @throws IllegalArgumentException if a name is unknown, a value is null or does not convert, or
   *     a member with no default is left out
   */
  public static <A extends Annotation> A of(Class<A> type, Map<String, ?> values) {
    return AnnotationInstances.of(type, values);
  }

  /**
   * Makes an annotation from the member called {@code value}. Other members have their defaults.
   *
   * @throws IllegalArgumentException if there is no such member, the value is null or does not
   *     convert, or another member has no default
   */
  public static <A extends Annotation> A ofValue(Class<A> type, Object value) {
    return builder(type).set("value", value).build();
  }

  /**
   * Returns a builder with no member set.
   *
   * @throws IllegalArgumentException if the class is not an annotation interface
   */
  public static <A extends Annotation> AnnotationBuilder<A> builder(Class<A> type) {
    return new AnnotationBuilder<>(new MemberValueCollector<>(type));
  }

  /**
   * Returns a builder that starts from the values of an annotation, whoever made it. A member that
   * throws when read must be set before {@link AnnotationBuilder#build}.
   *
   * <p>Pass the annotation as its interface, as in {@code toBuilder((Route) handWritten)}. The
   * builder makes Postil's own implementation, so if {@code A} is inferred as an implementing
   * class, using the result of {@code build} throws {@link ClassCastException}.
   *
   * @param <A> the annotation interface
   * @throws java.lang.reflect.InaccessibleObjectException as {@link #values} does
   */
  public static <A extends Annotation> AnnotationBuilder<A> toBuilder(A annotation) {
    return new AnnotationBuilder<>(MemberValueCollector.copyOf(annotation));
  }

  /**
   * Returns all the values of an annotation, defaults included, as an unmodifiable map in order of
   * member name. Primitives are boxed and arrays are copies. If reading a member throws, so does
   * this method.
   *
   * @throws java.lang.reflect.InaccessibleObjectException if the annotation's interface is closed
   *     to Postil, and the instance is neither the JDK's nor Postil's
   */
  public static Map<String, Object> values(Annotation annotation) {
    return AnnotationInstances.values(annotation);
  }

  /**
   * Returns what {@link AnnotatedElement#getAnnotationsByType} returns, as an unmodifiable list:
   * direct uses and repeats, or else those that a class inherits.
   */
  public static <A extends Annotation> List<A> findAll(AnnotatedElement element, Class<A> type) {
    return Search.standard().findAll(element, type);
  }

  /** Returns the first of {@link #findAll}. Unlike {@code getAnnotation}, it sees repeats. */
  public static <A extends Annotation> Optional<A> findFirst(
      AnnotatedElement element, Class<A> type) {
    return Search.standard().findFirst(element, type);
  }

  /**
   * Returns the only one of {@link #findAll}, if there is any.
   *
   * @throws IllegalStateException if there are several
   */
  public static <A extends Annotation> Optional<A> findOne(
      AnnotatedElement element, Class<A> type) {
    return Search.standard().findOne(element, type);
  }

  /**
   * Returns the annotations written on an element, in order and without inherited ones. A container
   * that Kotlin or {@link AutoRepeatable} added is replaced by its contents; others stay whole.
   */
  public static List<Annotation> list(AnnotatedElement element) {
    ObfuscationChecks.requireForContainers();
    return AnnotationPresence.asWritten(ReflectionAnnotationModel.INSTANCE, element);
  }
}
