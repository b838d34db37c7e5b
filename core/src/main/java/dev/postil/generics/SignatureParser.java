package dev.postil.generics;

import dev.postil.generics.Signature.TypeParameter;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Variable;
import dev.postil.generics.TypeTree.Wildcard;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses the grammar of JVMS 4.7.9.1, and throws {@code IllegalArgumentException} on other text.
 */
final class SignatureParser {
  /** With dots for slashes, as names are wanted. */
  private final String dotted;

  /** The text and then a zero. Reading an array is quick before the JIT is done. */
  private final char[] text;

  private final int length;
  private int position;

  SignatureParser(String text) {
    this.dotted = text.replace('/', '.');
    this.length = text.length();
    this.text = new char[length + 1];
    text.getChars(0, length, this.text, 0);
  }

  Signature signature() {
    List<TypeParameter> typeParameters = new ArrayList<>();
    if (skip('<')) {
      while (!skip('>')) {
        typeParameters.add(typeParameter());
      }
    }
    List<TypeTree<String>> parameters = new ArrayList<>();
    if (skip('(')) {
      while (!skip(')')) {
        parameters.add(type(0));
      }
    }
    List<TypeTree<String>> types = new ArrayList<>();
    do {
      skip('^');
      types.add(type(0));
    } while (position < length);
    return new Signature(typeParameters, parameters, types);
  }

  private TypeParameter typeParameter() {
    String name = identifierBefore(":");
    int firstBoundIndex = text[position + 1] == ':' ? 1 : 0;
    position += firstBoundIndex;
    List<TypeTree<String>> bounds = new ArrayList<>();
    while (skip(':')) {
      bounds.add(type(0));
    }
    return new TypeParameter(name, bounds, firstBoundIndex);
  }

  private TypeTree<String> type(int depth) {
    if (depth > TypeTree.MAX_DEPTH || position == length) {
      throw malformed();
    }
    char letter = text[position++];
    if (letter == '[') {
      return new ArrayOf<>(type(depth + 1));
    }
    if (letter == 'T') {
      String name = identifierBefore(";");
      position++;
      return new Variable<>(name);
    }
    if (letter == 'L') {
      return classType(depth);
    }
    String primitive = Primitives.keywordOf(letter);
    if (primitive == null) {
      throw malformed();
    }
    return Named.plain(primitive);
  }

  private Named<String> classType(int outerDepth) {
    Named<String> type = null;
    int depth = outerDepth;
    do {
      String name = identifierBefore("<.;");
      List<TypeTree<String>> arguments = List.of();
      if (skip('<')) {
        arguments = new ArrayList<>(2);
        while (!skip('>')) {
          arguments.add(typeArgument(depth + 1));
        }
      }
      type = new Named<>(type == null ? name : type.type() + "$" + name, type, arguments);
    } while (++depth <= TypeTree.MAX_DEPTH && skip('.'));
    if (!skip(';')) {
      throw malformed();
    }
    return type;
  }

  private TypeTree<String> typeArgument(int depth) {
    if (skip('*')) {
      return new Wildcard<>(null, false);
    }
    boolean lower = skip('-');
    return lower || skip('+') ? new Wildcard<>(type(depth), lower) : type(depth);
  }

  private String identifierBefore(String delimiters) {
    int start = position;
    int end = start;
    // No letter is a delimiter, and nearly all are letters.
    while (text[end] >= 'A' || (end < length && delimiters.indexOf(text[end]) < 0)) {
      end++;
    }
    if (end == start || end == length) {
      throw malformed();
    }
    position = end;
    return dotted.substring(start, end);
  }

  private boolean skip(char expected) {
    boolean present = text[position] == expected;
    position += present ? 1 : 0;
    return present;
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("Malformed signature: " + new String(text, 0, length));
  }
}
