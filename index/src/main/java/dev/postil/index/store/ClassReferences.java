package dev.postil.index.store;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.error.InputLimits;
import java.util.BitSet;
import java.util.Collection;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the classes that reading a class's annotations depends on: its supertypes and the
 * classes around it, annotation types, and the enums and classes in values. It walks the stored
 * bytes, and decodes each name once for a segment.
 */
public final class ClassReferences {
  private static final String TYPE_REF = "dev.postil.TypeRef";

  private final Collection<String> names;
  private @Nullable StringTable strings;
  private final BitSet seen = new BitSet();

  /** Binary names are added to {@code names}, some more than once. */
  public ClassReferences(Collection<String> names) {
    this.names = names;
  }

  public void collect(StoredClass type) {
    ByteReader in = type.head();
    if (in.strings() != strings) {
      strings = in.strings();
      seen.clear();
    }
    in.skipNumbers(2); // The name and the flags.
    className(in);
    for (int left = in.count(); left > 0; left--) {
      className(in);
    }
    className(in);
    if (className(in) && in.number() != 0) {
      in.number();
    }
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

  private boolean isNew(int string) {
    if (string < 0) {
      throw ByteReader.damaged();
    }
    boolean isNew = string != 0 && !seen.get(string);
    if (isNew) {
      requireNonNull(strings).at(string); // A damaged number must not make the set huge.
      seen.set(string);
    }
    return isNew;
  }

  /** Returns whether there is one. */
  private boolean className(ByteReader in) {
    int string = in.number();
    if (isNew(string)) {
      names.add(in.className(string));
    }
    return string != 0;
  }

  private void typeName(ByteReader in, int string) {
    if (isNew(string)) {
      names.add(Descriptors.elementType(Descriptors.typeName(in.string(string))));
    }
  }

  private void attributes(ByteReader in, int descriptor) {
    int mask = in.number() & ~AttributeBits.BEFORE_JAVA_5;
    // Where a type annotation stands depends on which classes of the signature are inner ones.
    boolean onTypes = (mask & AttributeBits.TYPE_ANNOTATIONS) != 0;
    if (onTypes) {
      nestedClassesIn(in, descriptor);
    }
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int part = Integer.lowestOneBit(rest);
      if ((part & AttributeBits.TYPE_ANNOTATIONS) != 0) {
        while (in.number() != 0) {
          in.skipNumbers(2);
          in.skipNumbers(in.count());
          annotation(in, 0);
        }
      } else if ((part & AttributeBits.ANNOTATIONS) != 0) {
        for (int lists = (part & AttributeBits.PARAMETER_ANNOTATIONS) != 0 ? in.count() : 1;
            lists > 0;
            lists--) {
          for (int left = in.count(); left > 0; left--) {
            annotation(in, 0);
          }
        }
      } else if (part == AttributeBits.DEFAULT) {
        value(in, 0, false);
      } else if (part == AttributeBits.SIGNATURE && onTypes) {
        nestedClassesIn(in, in.number());
      } else if (part == AttributeBits.EXCEPTIONS) {
        for (int left = in.count(); left > 0; left--) {
          className(in);
        }
      } else {
        in.skipNumbers((part & AttributeBits.SINGLE_NUMBERS) != 0 ? 1 : in.count());
      }
    }
  }

  private void nestedClassesIn(ByteReader in, int signature) {
    if (signature != 0) {
      names.addAll(Signature.classesIn(in.string(signature)));
    }
  }

  private void annotation(ByteReader in, int depth) {
    int type = in.number();
    typeName(in, type);
    int count = in.count();
    boolean isTypeRef = count > 0 && in.typeName(type).equals(TYPE_REF);
    for (int left = count; left > 0; left--) {
      in.number();
      value(in, depth, isTypeRef);
    }
  }

  private void value(ByteReader in, int depth, boolean ofTypeRef) {
    if (depth > InputLimits.ANNOTATION_DEPTH) {
      throw ByteReader.damaged();
    }
    int tag = in.number();
    switch (tag) {
      case 'J', 'D' -> in.skip(8);
      case 'c', 'e' -> {
        typeName(in, in.number());
        in.skipNumbers(tag == 'e' ? 1 : 0);
      }
      case '@' -> annotation(in, depth + 1);
      case '[' -> {
        for (int left = in.count(); left > 0; left--) {
          value(in, depth + 1, false);
        }
      }
      default -> {
        int number = in.number();
        if (tag == 's' && ofTypeRef) {
          namesInText(in.string(number));
        }
      }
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
