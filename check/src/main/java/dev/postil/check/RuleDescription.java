package dev.postil.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A rule in general.
 *
 * @param id its name in reports, options and baselines
 * @param severity that of its findings. A rule may also give notes.
 * @param needsWholePath whether it is silent when part of the path could not be read
 * @param policy what a policy of the settings says, in Markdown; empty for a rule of Postil's
 */
public record RuleDescription(
    String id, Issue.Severity severity, boolean needsWholePath, Optional<String> policy) {
  /** Returns the rule's page of the manual, in Markdown. Its first line is its title. */
  public String page() {
    if (policy.isPresent()) {
      return policy.get();
    }
    try (InputStream in = RuleDescription.class.getResourceAsStream("pages/" + id + ".md")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
