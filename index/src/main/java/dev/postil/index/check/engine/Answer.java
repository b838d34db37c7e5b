package dev.postil.index.check.engine;

import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a model says to a question: yes, no or unknown, with the reason.
 *
 * @param because a clause that a person can check, with no full stop
 * @param conditions what a yes depends on, such as {@code the profile dev is active}
 */
public record Answer(Truth truth, String because, List<String> conditions) {
  /** In rising order, so that "and" takes the lower and "or" the higher. */
  public enum Truth {
    NO,
    UNKNOWN,
    YES
  }

  /** A yes that adds nothing to a reason. */
  public static final Answer YES = yes("");

  public static Answer yes(String because) {
    return new Answer(Truth.YES, because, List.of());
  }

  public static Answer no(String because) {
    return new Answer(Truth.NO, because, List.of());
  }

  public static Answer unknown(String because) {
    return new Answer(Truth.UNKNOWN, because, List.of());
  }

  /** A silent yes if the condition holds, and otherwise no for this reason. */
  public static Answer require(boolean condition, String otherwise) {
    return condition ? YES : no(otherwise);
  }

  /** The best of some answers, or {@code none} if there are none. It stops at a certain yes. */
  public static Answer best(Stream<Answer> answers, Answer none) {
    Answer best = null;
    for (Iterator<Answer> each = answers.iterator();
        each.hasNext() && (best == null || !best.isCertain()); ) {
      best = best == null ? each.next() : best.or(each.next());
    }
    return best == null ? none : best;
  }

  public boolean isYes() {
    return truth == Truth.YES;
  }

  public boolean isNo() {
    return truth == Truth.NO;
  }

  public boolean isUnknown() {
    return truth == Truth.UNKNOWN;
  }

  /** Whether it is yes under no condition. */
  public boolean isCertain() {
    return isYes() && conditions.isEmpty();
  }

  /** The same truth and conditions for another reason. */
  public Answer because(String reason) {
    return new Answer(truth, reason, conditions);
  }

  /** Rewords the reason of a yes, and leaves any other answer as it is. */
  public Answer ifYes(UnaryOperator<String> reword) {
    return isYes() ? because(reword.apply(because)) : this;
  }

  /** Adds a condition to a yes. */
  public Answer under(String condition) {
    return and(new Answer(Truth.YES, "", List.of(condition)));
  }

  /** Yes with both reasons if both are yes, and otherwise the lower of the two. */
  public Answer and(Answer other) {
    if (!isYes() || !other.isYes()) {
      return other.truth.compareTo(truth) < 0 ? other : this;
    }
    if (other.equals(YES) || equals(YES)) {
      return equals(YES) ? other : this;
    }
    String both =
        Stream.of(because, other.because)
            .flatMap(each -> Stream.of(each.split("; ", -1)))
            .filter(clause -> !clause.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    return new Answer(
        truth,
        both,
        Stream.concat(conditions.stream(), other.conditions.stream()).distinct().toList());
  }

  /** The higher of the two. Of two yeses, the one with fewer conditions. */
  public Answer or(Answer other) {
    int order = other.truth.compareTo(truth);
    return order > 0 || (order == 0 && other.conditions.size() < conditions.size()) ? other : this;
  }

  /** The reason with its conditions. */
  public String reason() {
    return conditions.isEmpty() ? because : because + ", if " + String.join(" and ", conditions);
  }
}
