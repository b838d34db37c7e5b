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
  private final String text;
  private int position;

  SignatureParser(String text) {
    this.text = text;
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
    } while (position < text.length());
    return new Signature(typeParameters, parameters, types);
  }

  private TypeParameter typeParameter() {
    String name = identifierBefore(":");
    int firstBoundIndex = text.startsWith("::", position) ? 1 : 0;
    position += firstBoundIndex;
    List<TypeTree<String>> bounds = new ArrayList<>();
    while (skip(':')) {
      bounds.add(type(0));
    }
    return new TypeParameter(name, bounds, firstBoundIndex);
  }

  private TypeTree<String> type(int depth) {
    if (depth > TypeTree.MAX_DEPTH || position == text.length()) {
      throw malformed();
    }
    char letter = text.charAt(position++);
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
      String name = identifierBefore("<.;").replace('/', '.');
      List<TypeTree<String>> arguments = new ArrayList<>(0);
      if (skip('<')) {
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
    for (; position < text.length(); position++) {
      // No letter is a delimiter, and nearly all are letters.
      char next = text.charAt(position);
      if (next < 'A' && delimiters.indexOf(next) >= 0) {
        break;
      }
    }
    if (position == start || position == text.length()) {
      throw malformed();
    }
    return text.substring(start, position);
  }

  private boolean skip(char expected) {
    boolean present = position < text.length() && text.charAt(position) == expected;
    position += present ? 1 : 0;
    return present;
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("Malformed signature: " + text);
  }
}
