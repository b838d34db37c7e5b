package dev.postil.compiler.diagnostic;

/** Every diagnostic of the plugin and the processor. Each says what was found and what to do. */
public enum CompilerMessage {
  NO_ACCESS_TO_JAVAC(
      "%s needs access to javac's internals; add the compiler argument -XDaccessInternalAPI, or"
          + " start javac's JVM with %s"),

  CONTAINER_ALREADY_DECLARED(
      "%s already has a nested type called Container; rename it, or replace @AutoRepeatable with"
          + " @Repeatable(%<s.Container.class) if it is the container"),
  CONTAINER_NAME_OF_ENCLOSING_CLASS(
      "%s cannot have a nested Container, since it or a class around it has that name; rename"
          + " that, or write a container of another name and link it with @Repeatable"),
  CONTAINER_SHADOWS(
      "Container here means %s, which @AutoRepeatable adds, and no longer %s; write the one that"
          + " you mean in full"),
  CONTAINER_SHADOWS_IN_UNNAMED_PACKAGE(
      "Container here means %s, which @AutoRepeatable adds, and no longer the class in the unnamed"
          + " package; rename that class, or write %<s if you mean the added one"),
  CONTAINER_STAYS_PUBLIC(
      "the container of this annotation stays public, so the JDK's instances of it cannot return"
          + " their value; start javac's JVM with %s too"),
  RELEASE_TOO_OLD(
      "annotations cannot be repeated in Java %s; compile for release 8 or later, or remove"
          + " @AutoRepeatable"),
  PLUGIN_DID_NOT_RUN(
      "%s is not repeatable, because only javac runs the plugin that adds its container; write the"
          + " container and link it with @Repeatable"),

  /** The argument is the message of the parser in the core module. */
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
  NOT_VISIBLE_IN_MODULE(
      "a class that implements %s must name %s, which %s cannot see; it must read %s, and that must"
          + " export the package to it"),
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
  MEMBER_UNRESOLVED(
      "the member %s() of %s needs %s, which is missing; mend the other errors, or put the library"
          + " that has it on the class path"),
  CANNOT_WRITE("the class %s cannot be written: %s; check the folder for generated sources");

  private final String template;

  CompilerMessage(String template) {
    this.template = template;
  }

  public String format(Object... arguments) {
    return template.formatted(arguments);
  }

  /** This message as an exception, for a caller that knows where in the source to report it. */
  public ErrorException exception(Object... arguments) {
    return new ErrorException(format(arguments));
  }

  /** Ends the work on one annotation with an error; the next one is still processed. */
  public static final class ErrorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private ErrorException(String message) {
      super(message);
    }
  }
}
