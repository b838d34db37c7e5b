package dev.postil.index.descriptor;

import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses signatures and descriptors. One that an obfuscator mangled gives null. */
public final class Signatures {
  /**
   * A type parameter.
   *
   * @param firstBoundIndex 1 if there is no class bound, which type annotations count all the same
   */
  public record Parameter(String name, List<GenericType> bounds, int firstBoundIndex) {}

  /**
   * The signature of a class, a field or a method.
   *
   * @param types a class's supertypes; a field's type; or a method's result, then what it throws
   */
  public record Signature(
      List<Parameter> typeParameters, List<GenericType> parameters, List<GenericType> types) {}

  private final String text;
  private int at;

  private Signatures(String text) {
    this.text = text;
  }

  public static @Nullable Signature parse(@Nullable String text) {
    try {
      return text == null ? null : new Signatures(text).signature();
    } catch (BadInputException mangled) {
      return null;
    }
  }

  /** The binary names of the classes in a signature. */
  public static List<String> classesIn(String text) {
    List<String> names = new ArrayList<>();
    Signature signature = parse(text);
    if (signature != null) {
      signature
          .typeParameters()
          .forEach(parameter -> parameter.bounds().forEach(type -> collect(type, names)));
      signature.parameters().forEach(type -> collect(type, names));
      signature.types().forEach(type -> collect(type, names));
    }
    return names;
  }

  private static void collect(@Nullable GenericType type, List<String> names) {
    if (type instanceof GenericType.Named named) {
      names.add(named.name());
      collect(named.owner(), names);
      named.arguments().forEach(argument -> collect(argument, names));
    } else if (type instanceof GenericType.ArrayOf array) {
      collect(array.component(), names);
    } else if (type instanceof GenericType.Wildcard wildcard) {
      collect(wildcard.bound(), names);
    }
  }

  private Signature signature() {
    List<Parameter> typeParameters = new ArrayList<>();
    if (skip('<')) {
      while (!skip('>')) {
        typeParameters.add(typeParameter());
      }
    }
    List<GenericType> parameters = new ArrayList<>();
    if (skip('(')) {
      while (!skip(')')) {
        parameters.add(type(0));
      }
    }
    List<GenericType> types = new ArrayList<>();
    do {
      skip('^');
      types.add(type(0));
    } while (at < text.length());
    return new Signature(typeParameters, parameters, types);
  }

  private Parameter typeParameter() {
    String name = until(":");
    int firstBoundIndex = text.startsWith("::", at) ? 1 : 0;
    at += firstBoundIndex;
    List<GenericType> bounds = new ArrayList<>();
    while (skip(':')) {
      bounds.add(type(0));
    }
    return new Parameter(name, bounds, firstBoundIndex);
  }

  private GenericType type(int depth) {
    if (depth > InputLimits.TYPE_DEPTH || at == text.length()) {
      throw mangled();
    }
    char letter = text.charAt(at++);
    if (letter == '[') {
      return new GenericType.ArrayOf(type(depth + 1));
    }
    if (letter == 'T') {
      String name = until(";");
      at++;
      return new GenericType.Variable(name);
    }
    if (letter == 'L') {
      return classType(depth);
    }
    String primitive = Descriptors.primitive(letter);
    if (primitive == null) {
      throw mangled();
    }
    return GenericType.Named.plain(primitive);
  }

  private GenericType classType(int outerDepth) {
    GenericType.Named type = null;
    int depth = outerDepth;
    do {
      String name = until("<.;").replace('/', '.');
      List<GenericType> arguments = new ArrayList<>(0);
      if (skip('<')) {
        while (!skip('>')) {
          arguments.add(argument(depth + 1));
        }
      }
      type = new GenericType.Named(type == null ? name : type.name() + "$" + name, arguments, type);
    } while (++depth <= InputLimits.TYPE_DEPTH && skip('.'));
    if (!skip(';')) {
      throw mangled();
    }
    return type;
  }

  private GenericType argument(int depth) {
    if (skip('*')) {
      return new GenericType.Wildcard(null);
    }
    return skip('+') || skip('-') ? new GenericType.Wildcard(type(depth)) : type(depth);
  }

  private String until(String ends) {
    int start = at;
    while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start || at == text.length()) {
      throw mangled();
    }
    return text.substring(start, at);
  }

  private boolean skip(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private static BadInputException mangled() {
    return BadInputException.damaged("is no signature");
  }
}
