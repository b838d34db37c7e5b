package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.model.AnnotationDeclaration;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.store.StoredClass;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds code that asks reflection for an annotation which the JVM never sees. */
final class InvisibleLookupCheck {
  private InvisibleLookupCheck() {}

  static void check(ClassNode caller, StoredClass.Code code, Collection<Finding> findings) {
    Map<String, List<StoredClass.Lookup>> byMethod = new LinkedHashMap<>();
    for (StoredClass.Lookup call : code.lookups()) {
      if (isReflection(caller.resolver().type(call.owner()))
          && findsNothing(caller.resolver(), call)) {
        byMethod
            .computeIfAbsent(call.member() + call.descriptor(), key -> new ArrayList<>())
            .add(call);
      }
    }
    for (List<StoredClass.Lookup> calls : byMethod.values()) {
      StoredClass.Lookup first = calls.get(0);
      String cause =
          "@%s has %s retention, so reflection never finds it. Give it @Retention(RetentionPolicy.RUNTIME), and recompile the classes that use it."
              .formatted(
                  first.annotation(),
                  caller.resolver().type(first.annotation()).asAnnotationType().retention());
      List<String> details =
          calls.stream()
              .map(
                  call ->
                      call.annotation().equals(first.annotation())
                          ? "calls " + call.method()
                          : "also @" + call.annotation())
              .distinct()
              .toList();
      findings.add(
          Findings.onCaller(
              caller, calls, Finding.Rule.LOOKUP_OF_INVISIBLE, cause, String.join(", ", details)));
    }
  }

  /** Another implementation of {@code AnnotatedElement} may well read class files. */
  private static boolean isReflection(ClassNode owner) {
    return owner.name().startsWith("java.lang.")
        && owner.selfAndSupertypes().stream()
            .anyMatch(each -> each.name().equals("java.lang.reflect.AnnotatedElement"));
  }

  private static boolean findsNothing(ClassResolver resolver, StoredClass.Lookup call) {
    AnnotationDeclaration type = resolver.type(call.annotation()).asAnnotationType();
    // A container that is kept at run time holds its repeats, whatever their own retention.
    boolean inContainer =
        call.isByType()
            && type.lookupRules().container() instanceof ClassNode container
            && container.asAnnotationType().isRuntime();
    return type.isKnown() && type.retention() != RetentionPolicy.RUNTIME && !inContainer;
  }
}
