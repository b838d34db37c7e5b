package dev.postil.index.scan;

import static java.util.Objects.requireNonNullElse;

import dev.postil.TypeRef;
import dev.postil.generics.Signature;
import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Under a package filter, reads the few classes outside it that the answers depend on: supertypes,
 * annotation types, and the enums and classes in values.
 */
final class ReferencedClasses {
  private final List<RootScan> filtered = new ArrayList<>();
  private final WorkerBuffers buffers;
  private final ClassTable read;
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private ReferencedClasses(List<RootScan> scans, ScanOptions options) {
    this.buffers = new WorkerBuffers(options);
    List<ClassPathEntry> classPath = new ArrayList<>();
    for (RootScan scan : scans) {
      if (scan.hasUnread()) {
        filtered.add(scan);
      }
      classPath.add(scan.finish(new ArrayList<>()));
    }
    this.read = new ClassTable(classPath, options.newestVersion());
  }

  static void readInto(List<RootScan> scans, ScanOptions options) {
    new ReferencedClasses(scans, options).run();
  }

  /** Follows every copy of a class, since which one wins depends on the JDK that asks. */
  private void run() {
    if (filtered.isEmpty()) {
      return;
    }
    for (int id = 0; id < read.size(); id++) {
      if (read.isReported(id)) {
        need(read.name(id));
      }
    }
    for (String name = pending.poll(); name != null; name = pending.poll()) {
      for (int id : read.findAll(name)) {
        follow(read.record(id));
      }
      for (RootScan scan : filtered) {
        scan.readReferenced(name, buffers).forEach(this::follow);
      }
    }
  }

  private void need(@Nullable String typeName) {
    if (typeName != null && seen.add(Descriptors.elementType(typeName))) {
      pending.add(Descriptors.elementType(typeName));
    }
  }

  private void follow(StoredClass type) {
    need(type.superclass());
    need(type.declaringClass());
    need(type.enclosingClass());
    type.interfaces().forEach(this::need);
    follow(type.attributes(), "");
    for (StoredMember member : type.members()) {
      follow(member.attributes(), member.descriptor());
      if ((type.flags() & AccessFlags.ANNOTATION) != 0) {
        need(Descriptors.result(member.descriptor()));
      }
    }
    for (StoredClass.Lookup lookup : type.code().lookups()) {
      need(lookup.annotation());
      need(lookup.owner());
    }
  }

  private void follow(StoredAttributes attributes, String descriptor) {
    followValue(attributes.allAnnotations());
    followValue(attributes.defaultValue());
    if (!attributes.typeAnnotations().isEmpty()) {
      // Where a type annotation stands depends on which classes are inner ones.
      attributes.exceptions().forEach(this::need);
      Signature.classesIn(descriptor).forEach(this::need);
      Signature.classesIn(requireNonNullElse(attributes.signature(), "")).forEach(this::need);
    }
  }

  private void followValue(@Nullable Object value) {
    if (value instanceof StoredAnnotation annotation) {
      need(annotation.type());
      annotation.values().values().forEach(this::followValue);
      if (annotation.type().equals(TypeRef.class.getName())
          && annotation.values().get("of") instanceof String text) {
        needNamesIn(text);
      }
    } else if (value instanceof List<?> items) {
      items.forEach(this::followValue);
    } else if (value instanceof ClassName type) {
      need(type.typeName());
    } else if (value instanceof EnumConstant constant) {
      need(constant.type());
    }
  }

  /** Any dot in a type's text may stand between a class and its member. */
  private void needNamesIn(String text) {
    for (String written : text.split("[<>,?\\[\\]\\s]+", -1)) {
      StringBuilder name = new StringBuilder(written);
      for (int dot = name.lastIndexOf("."); dot >= 0; dot = name.lastIndexOf(".")) {
        need(name.toString());
        name.setCharAt(dot, '$');
      }
      need(name.toString());
    }
  }
}
