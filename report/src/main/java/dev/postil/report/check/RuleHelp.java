package dev.postil.report.check;

import dev.postil.index.Finding;

/** A rule in general, for a reader who has no manual at hand. */
record RuleHelp(String title, String effect, String remedy) {
  static RuleHelp of(Finding.Rule rule) {
    return switch (rule) {
      case MISSING_MEMBER ->
          new RuleHelp(
              "Annotation member has no value and no default",
              "Reading the member throws IncompleteAnnotationException.",
              "Set the member and recompile, or give it a default.");
      case MEMBER_TYPE_CHANGED ->
          new RuleHelp(
              "Annotation value is not of its member's type",
              "Reading the member throws AnnotationTypeMismatchException.",
              "Correct the value, and recompile against the version that is on the path.");
      case MISSING_ENUM_CONSTANT ->
          new RuleHelp(
              "Annotation value is an enum constant that is gone",
              "Reading the member throws EnumConstantNotPresentException.",
              "Choose another constant and recompile, or restore this one.");
      case BROKEN_CONTAINER ->
          new RuleHelp(
              "Container does not fit its repeatable annotation",
              "Repeats throw, vanish, or turn up where they may not stand.",
              "Give the container a value array of the annotation, defaults for its other members, and the annotation's retention and targets.");
      case DUPLICATE_ANNOTATION ->
          new RuleHelp(
              "Annotation stands twice on one element",
              "Reading the element's annotations throws AnnotationFormatError, or one use hides the other.",
              "Write no container beside repeats, or mend the tool that rewrote the class.");
      case BAD_TYPE_REF ->
          new RuleHelp(
              "TypeRef spells no type, or one outside its bound",
              "TypeRefs.resolve throws, or gives a type that its reader does not expect.",
              "Correct the type, and recompile with Postil's compiler plugin.");
      case SEALING_VIOLATION ->
          new RuleHelp(
              "Sealed package has classes elsewhere too",
              "Loading classes from both jars throws SecurityException.",
              "Move the other classes, or unseal the package.");
      case MISSING_CLASS ->
          new RuleHelp(
              "Annotation needs a class that is not on the path",
              "Reading the member or the annotation throws.",
              "Add the class's library, unless it is optional.");
      case MISSING_ANNOTATION_TYPE ->
          new RuleHelp(
              "Annotation type is missing, or no longer kept at run time",
              "Reflection silently drops every use of the annotation.",
              "If anything reads it, add a version of its library in which it has RUNTIME retention.");
      case SINGLE_LOOKUP_OF_REPEATED ->
          new RuleHelp(
              "Code asks for one annotation of a type that is repeated",
              "The call finds nothing on an element that repeats the annotation.",
              "Use getAnnotationsByType.");
      case SPLIT_PACKAGE ->
          new RuleHelp(
              "Package is split over two jars or folders",
              "They cannot both be modules, and the package's version depends on load order.",
              "Keep each package in one jar.");
      case DUPLICATE_CLASS ->
          new RuleHelp(
              "Class is in two jars or folders",
              "The later copy is never loaded.",
              "Remove one of the copies.");
      case IGNORED_NAMESPACE ->
          new RuleHelp(
              "Annotation is the twin that no framework on the path reads",
              "The framework reads the other of javax and jakarta, or another Jackson generation, and ignores this annotation.",
              "Import the annotation that the framework reads.");
      case NOT_PROXYABLE ->
          new RuleHelp(
              "Annotation needs a proxy that cannot advise the method",
              "The method runs without its transaction, cache, retry or guard.",
              "Make it a public instance method that is not final, and call it through the bean.");
      case NOT_ENABLED ->
          new RuleHelp(
              "Nothing switches the annotation's feature on",
              "The framework never looks for the annotation.",
              "Put the feature's @Enable annotation on a configuration class.");
      case MISSING_PARAMETER_NAMES ->
          new RuleHelp(
              "Annotation needs parameter names that the class lacks",
              "An expression sees null for the parameter, or a request fails.",
              "Compile with -parameters, or give the name or position in the annotation.");
      case TEST_NEVER_RUNS ->
          new RuleHelp(
              "Test never runs, or its engine ignores the annotation",
              "The build passes without the test, or without its set-up.",
              "Use the annotations of the engine that is on the path, on methods that it can run.");
      case LOOKUP_OF_INVISIBLE ->
          new RuleHelp(
              "Code asks reflection for an annotation that is not kept at run time",
              "The call never finds the annotation.",
              "Give it RUNTIME retention, and recompile the classes that use it.");
      case REMOVED_MEMBER ->
          new RuleHelp(
              "Annotation sets a member that its type no longer has",
              "Reflection silently skips the value.",
              "Recompile against the version that is on the path, or use one that has the member.");
    };
  }
}
