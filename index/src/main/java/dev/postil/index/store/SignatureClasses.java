package dev.postil.index.store;

import dev.postil.index.error.InputLimits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Picks the class names out of a signature or a descriptor (JVMS 4.7.9.1). Parsing it would cost a
 * scan of one package a tenth of its time. A malformed one gives odd names, which nothing has.
 */
final class SignatureClasses {
  private SignatureClasses() {}

  /** Adds the binary names; with {@code nestedOnly}, only those that have a dollar sign. */
  static void add(byte[] text, int from, int to, boolean nestedOnly, Collection<String> names) {
    if (nestedOnly && !mayNest(text, from, to)) {
      return;
    }
    // The classes whose type arguments are open, and last the one whose arguments just ended.
    List<String> owners = new ArrayList<>();
    String closed = "";
    for (int at = from; at < to; at++) {
      byte first = text[at];
      if (first == '.' && closed.split("\\$", -1).length > InputLimits.TYPE_DEPTH) {
        return; // Each step repeats the name so far.
      } else if (first == '>') {
        closed = owners.isEmpty() ? "" : owners.remove(owners.size() - 1);
      } else if (first == 'L' || first == 'T' || first == '.') {
        int start = at + 1;
        at = endOfIdentifier(text, start, to);
        // A colon ends the name of a type parameter.
        if (first != 'T' && at < to && text[at] != ':') {
          String name = ModifiedUtf8.decodeName(text, start, at - start);
          closed = first == '.' ? closed + "$" + name : name;
          if (!nestedOnly || closed.indexOf('$') >= 0) {
            names.add(closed);
          }
          if (text[at] == '<') {
            owners.add(closed);
          } else if (text[at] == '.') {
            at--;
          }
        }
      }
    }
  }

  private static boolean mayNest(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '$') {
        return true;
      }
    }
    return false;
  }

  private static int endOfIdentifier(byte[] text, int start, int to) {
    int at = start;
    while (at < to && (text[at] > '<' || text[at] < '.' || !endsIdentifier(text[at]))) {
      at++;
    }
    return at;
  }

  private static boolean endsIdentifier(byte each) {
    return each == ';' || each == '<' || each == '.' || each == ':';
  }
}
