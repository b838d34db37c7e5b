package dev.postil.index.check.framework;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the variables in Spring's expression language. */
public final class SpelVariables {
  /**
   * Text in quotes, or a variable with what follows it if that makes it a call or an assignment.
   */
  private static final Pattern TOKEN =
      Pattern.compile("'[^']*+'|\"[^\"]*+\"|#\\s*+([\\p{L}_$][\\p{L}\\w$]*+)\\s*+(\\(|=(?!=))?");

  /** Parameters by position, and the variables that Spring and its OAuth support define. */
  private static final Pattern DEFINED = Pattern.compile("[pa]\\d+|root|this|result|oauth2");

  private SpelVariables() {}

  /** The variables that can only be parameters, by their names. */
  public static Set<String> parameterNames(String expression) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> assigned = new LinkedHashSet<>();
    for (MatchResult token : TOKEN.matcher(expression).results().toList()) {
      if (token.group(1) != null && !DEFINED.matcher(token.group(1)).matches()) {
        (token.group(2) == null ? names : assigned).add(token.group(1));
      }
    }
    names.removeAll(assigned);
    return names;
  }
}
