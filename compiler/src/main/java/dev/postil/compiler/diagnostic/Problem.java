package dev.postil.compiler.diagnostic;

/** Every diagnostic of the plugin and the processor. Each says what was found and what to do. */
public enum Problem {
  NO_ACCESS(
      "%s needs access to javac's internals; add the compiler argument -XDaccessInternalAPI, or"
          + " start javac's JVM with %s"),

  CONTAINER_IS_DECLARED(
      "%s already has a nested type called Container; rename it, or replace @AutoRepeatable with"
          + " @Repeatable(%<s.Container.class) if it is the container"),
  CONTAINER_IS_AROUND(
      "%s cannot have a nested Container, since it or a class around it has that name; rename"
          + " that, or write a container of another name and link it with @Repeatable"),
  CONTAINER_HIDES(
      "Container here means %s, which @AutoRepeatable adds, and no longer %s; write the one that"
          + " you mean in full"),
  CONTAINER_HIDES_FOR_GOOD(
      "Container here means %s, which @AutoRepeatable adds, and no longer the class in the unnamed"
          + " package; rename that class, or write %<s if you mean the added one"),
  RELEASE_TOO_OLD(
      "annotations cannot be repeated in Java %s; compile for release 8 or later, or remove"
          + " @AutoRepeatable"),
  PLUGIN_DID_NOT_RUN(
      "%s is not repeatable, because only javac runs the plugin that adds its container; write the"
          + " container and link it with @Repeatable"),

  /** The reason comes from the grammars, which run time and the index share. */
  BAD_TYPE_REF("bad @TypeRef: %s"),
  IMPLICIT_OWNER(
      "%s means %s here; write that, with a class or a wildcard for any type variable, or %s for"
          + " the raw type"),
  OUT_OF_BOUNDS(
      "%s is not within the bound of %s in %s; write a type argument that is a subtype of %s"),
  NOT_A_SUBTYPE("%s is not a subtype of %s, as @SubtypeOf on %s() demands; write one that is"),
  MISPLACED_SUBTYPE_OF(
      "%s() is not an annotation's member of type TypeRef or TypeRef[]; remove @SubtypeOf"),

  BAD_CLASS_NAME("\"%s\" cannot be the simple name of a class; give a Java identifier as the name"),
  ONE_NAME_FOR_SEVERAL(
      "the name %s is given to %s annotations; repeat @Instantiable.For, once for each"),
  NOT_AN_ANNOTATION("%s is not an annotation; remove it from @Instantiable.For"),
  NAME_IS_TAKEN(
      "the class %s for %s exists already; remove this request, or give it another name with"
          + " name = \"...\""),
  INACCESSIBLE(
      "a class that implements %s must name %s, which is not accessible from %s; make it"
          + " accessible there"),
  IN_COMPACT_FILE(
      "a generated class cannot name %s, which is declared in a compact source file; move it to a"
          + " file of its own, or make instances with Annotations.of"),
  LOCAL_REQUEST(
      "no class is written for a request in a local or anonymous class, which processors do not"
          + " see; put @Instantiable.For on the package or on a top-level or member class"),
  KEYWORD_MEMBER(
      "Java cannot implement the member %s() of %s, whose name is not an identifier; make"
          + " instances with Annotations.of"),
  TOO_MANY_MEMBERS(
      "%s has more members to pass than a method can have parameters; make instances with"
          + " Annotations.of"),
  UNRESOLVED(
      "no class is written for this request, because it depends on a type or a value that is"
          + " missing; mend the other errors, or put what is missing on the class path"),
  CANNOT_WRITE("the class %s cannot be written: %s; check the folder for generated sources");

  private final String template;

  Problem(String template) {
    this.template = template;
  }

  public String message(Object... arguments) {
    return template.formatted(arguments);
  }

  /** This problem as an exception, for the caller that knows the place to report. */
  public Refusal refusal(Object... arguments) {
    return new Refusal(message(arguments));
  }

  /** Gives up one annotation or request; work goes on with the next. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Refusal(String message) {
      super(message);
    }
  }
}
