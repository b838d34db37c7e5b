package dev.postil.index.store;

import static dev.postil.index.store.StoredAttributes.TypeAnnotation.FIELD;
import static dev.postil.index.store.StoredAttributes.TypeAnnotation.INNER;
import static dev.postil.index.store.StoredAttributes.TypeAnnotation.PARAMETER;
import static dev.postil.index.store.StoredAttributes.TypeAnnotation.RETURN;
import static java.util.Objects.requireNonNull;

import dev.postil.index.descriptor.Descriptors;
import java.util.BitSet;
import java.util.Collection;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the classes that reading a class's annotations depends on. It walks the stored bytes,
 * and decodes each name once for a segment. Names are binary names, and may be added more than
 * once.
 */
public final class ClassDependencyCollector extends AttributeWalker
    implements StoredAnnotation.References {
  private static final String TYPE_REF = "dev.postil.TypeRef";

  private final Collection<String> supertypes;
  private final Collection<String> names;
  private @Nullable StringTable strings;
  private final BitSet seen = new BitSet();
  private final BitSet seenAsSupertype = new BitSet();

  // What the attributes of the current class or member have shown so far.
  private int signature;
  private boolean needsSignature;
  private boolean stepsInward;

  /**
   * Makes a collector.
   *
   * @param supertypes takes the classes whose annotations a search may read too
   * @param names takes the others: the classes around a class, annotation types, and the enums and
   *     classes in values
   */
  public ClassDependencyCollector(Collection<String> supertypes, Collection<String> names) {
    this.supertypes = supertypes;
    this.names = names;
  }

  /**
   * For a class that is only named: what it takes to tell that it can be loaded, and how it is
   * nested.
   */
  public void collectHead(StoredClass type) {
    readHead(type, seen, names);
  }

  private ByteReader readHead(StoredClass type, BitSet seenThere, Collection<String> target) {
    ByteReader in = type.head();
    if (in.strings() != strings) {
      strings = in.strings();
      seen.clear();
      seenAsSupertype.clear();
    }
    in.skipNumbers(2); // The name and the flags.
    className(in, seenThere, target);
    for (int left = in.count(); left > 0; left--) {
      className(in, seenThere, target);
    }
    className(in, seen, names);
    if (className(in, seen, names) && in.number() != 0) {
      in.number();
    }
    return in;
  }

  /** For a class whose annotations may be read. */
  public void collect(StoredClass type) {
    ByteReader in = readHead(type, seenAsSupertype, supertypes);
    attributes(in, 0);
    if (in.at(in.position).number() != 0) {
      for (StoredClass.Lookup lookup : type.code().lookups()) {
        names.add(lookup.annotation());
        names.add(lookup.owner());
      }
    }
    in.skip(in.number());
    in.number(); // The plain members, which have no annotations.
    for (int left = in.count(); left > 0; left--) {
      in.skipNumbers(2);
      int descriptor = in.number();
      if ((type.flags() & AccessFlags.ANNOTATION) != 0) {
        names.add(Descriptors.elementType(Descriptors.result(in.string(descriptor))));
      }
      attributes(in, descriptor);
    }
  }

  private boolean isNew(int string, BitSet seenThere) {
    if (string == 0 || (string > 0 && seenThere.get(string))) {
      return false;
    }
    requireNonNull(strings).at(string); // A damaged number must not make the set huge.
    seenThere.set(string);
    return true;
  }

  /** Returns whether there is one. */
  private boolean className(ByteReader in, BitSet seenThere, Collection<String> target) {
    int string = in.number();
    if (isNew(string, seenThere)) {
      target.add(in.className(string));
    }
    return string != 0;
  }

  private void attributes(ByteReader in, int descriptor) {
    signature = 0;
    needsSignature = false;
    stepsInward = false;
    if ((walk(in) & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0) {
      nestedClassesIn(in, descriptor);
      nestedClassesIn(in, needsSignature ? signature : 0);
    }
  }

  @Override
  StoredAnnotation.References references() {
    return this;
  }

  @Override
  public void onType(ByteReader in, int descriptor) {
    if (isNew(descriptor, seen)) {
      names.add(Descriptors.elementType(in.typeName(descriptor)));
    }
  }

  @Override
  public void onText(ByteReader in, int annotationType, int text) {
    if (in.typeName(annotationType).equals(TYPE_REF)) {
      namesInText(in.string(text));
    }
  }

  @Override
  boolean wants(ByteReader in, int part, int type) {
    return (part & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0;
  }

  @Override
  void onTypeAnnotation(StoredAttributes.TypeAnnotation annotation) {
    // The descriptor names the class of a whole field, result or parameter.
    int target = annotation.target();
    needsSignature |= target != FIELD && target != RETURN && target != PARAMETER;
    for (int step : annotation.path()) {
      needsSignature = true;
      stepsInward |= step >> 8 == INNER;
    }
  }

  @Override
  void onOther(ByteReader in, int part, int start) {
    if (part == StoredAttributeFlags.SIGNATURE) {
      signature = in.at(start).number();
    } else if (part == StoredAttributeFlags.EXCEPTIONS) {
      names.addAll(in.at(start).classNames());
    }
  }

  /**
   * Where a type annotation stands depends on which classes of the signature are inner ones. They
   * have a dollar sign in their names, unless an obfuscator renamed them; then its path steps into
   * one.
   */
  private void nestedClassesIn(ByteReader in, int string) {
    if (string != 0 && (stepsInward || isNew(string, seen))) {
      ByteReader text = in.in(string);
      SignatureClasses.add(text.bytes, text.position, text.end, !stepsInward, names);
    }
  }

  /** Any dot in a type's text may stand between a class and its member. */
  private void namesInText(String text) {
    for (StringTokenizer words = new StringTokenizer(text, "<>,?[] \t\n\r\f");
        words.hasMoreTokens(); ) {
      StringBuilder name = new StringBuilder(words.nextToken());
      for (int dot = name.lastIndexOf("."); dot >= 0; dot = name.lastIndexOf(".")) {
        names.add(name.toString());
        name.setCharAt(dot, '$');
      }
      names.add(name.toString());
    }
  }
}
