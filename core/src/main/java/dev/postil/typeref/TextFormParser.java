package dev.postil.typeref;

import dev.postil.generics.Primitives;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses the text form of a {@code TypeRef}: a Java type (JLS 4.1) or {@code void}, without
 * annotations.
 */
public final class TextFormParser {
  private final String text;
  private int position;

  private TextFormParser(String text) {
    this.text = text;
  }

  /**
   * Whether a reference with these two members is in the text form.
   *
   * @throws BadTypeRefException if it has both forms
   */
  public static boolean isTextForm(String text, List<?> list) {
    if (!text.isEmpty() && !list.isEmpty()) {
      throw new BadTypeRefException(
          "both a list of classes and the text \"" + text + "\" are given; keep one of them");
    }
    return !text.isEmpty();
  }

  /**
   * Reads {@code text} into a tree of names as written. A dotted name is one node up to the first
   * part that has arguments; each part after that is a node with an owner.
   *
   * @throws BadTypeRefException if the text is not one type
   */
  public static TypeTree<String> parse(String text) {
    TextFormParser parser = new TextFormParser(text);
    TypeTree<String> type = parser.type(0);
    parser.skipSpace();
    if (parser.position < text.length()) {
      throw parser.expected("the end of the type");
    }
    return type;
  }

  private TypeTree<String> type(int depth) {
    checkDepth(depth);
    skipSpace();
    int start = position;
    String first = word();
    TypeTree<String> type;
    if (Primitives.isKeyword(first)) {
      type = Named.plain(first);
    } else {
      position = start;
      type = classType(depth);
    }
    for (int dimensions = 1; !first.equals("void") && skip('['); dimensions++) {
      checkDepth(depth + dimensions);
      require(']', "']'");
      type = new ArrayOf<>(type);
    }
    return type;
  }

  private Named<String> classType(int depth) {
    StringBuilder name = new StringBuilder(identifier());
    while (skip('.')) {
      name.append('.').append(identifier());
    }
    Named<String> type = new Named<>(name.toString(), null, arguments(depth));
    for (int level = depth + 1; skip('.'); level++) {
      checkDepth(level);
      type = new Named<>(identifier(), type, arguments(level));
    }
    return type;
  }

  private List<TypeTree<String>> arguments(int depth) {
    List<TypeTree<String>> arguments = new ArrayList<>();
    if (skip('<')) {
      do {
        arguments.add(skip('?') ? wildcard(depth + 1) : referenceType(depth + 1));
      } while (skip(','));
      require('>', "',' or '>'");
    }
    return arguments;
  }

  private Wildcard<String> wildcard(int depth) {
    int start = position;
    skipSpace();
    String keyword = word();
    if (keyword.equals("extends") || keyword.equals("super")) {
      return new Wildcard<>(referenceType(depth), keyword.equals("super"));
    }
    position = start;
    return new Wildcard<>(null, false);
  }

  private TypeTree<String> referenceType(int depth) {
    TypeTree<String> type = type(depth);
    if (type instanceof Named<String> named) {
      ClassListCodec.rejectPrimitive(named.type());
    }
    return type;
  }

  private String identifier() {
    skipSpace();
    int start = position;
    String word = word();
    if (word.isEmpty() || Primitives.isKeyword(word) || isTypeKeyword(word)) {
      position = start;
      throw expected("a name");
    }
    return word;
  }

  /** The keywords that a compiler would take for an expression after a dot. */
  private static boolean isTypeKeyword(String word) {
    return word.equals("class") || word.equals("this") || word.equals("super");
  }

  private String word() {
    int start = position;
    while (position < text.length()) {
      int c = text.codePointAt(position);
      if (!(position == start
          ? Character.isJavaIdentifierStart(c)
          : Character.isJavaIdentifierPart(c))) {
        break;
      }
      position += Character.charCount(c);
    }
    return text.substring(start, position);
  }

  private void require(char token, String description) {
    if (!skip(token)) {
      throw expected(description);
    }
  }

  private boolean skip(char token) {
    skipSpace();
    boolean found = position < text.length() && text.charAt(position) == token;
    if (found) {
      position++;
    }
    return found;
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  static void checkDepth(int depth) {
    if (depth > TypeTree.MAX_DEPTH) {
      throw new BadTypeRefException("the type nests more than " + TypeTree.MAX_DEPTH + " deep");
    }
  }

  private BadTypeRefException expected(String description) {
    String found =
        position == text.length() ? "the text ends" : "found \"" + text.substring(position) + "\"";
    return new BadTypeRefException(
        "\"%s\" is not a type: expected %s at character %s, but %s"
            .formatted(text, description, position + 1, found));
  }
}
