package dev.postil.gradle;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** The block {@code postil { ... }}. Its properties are named as the Maven goals' parameters. */
public interface PostilExtension {
  /** Whether to set up {@code postil-compiler} for all Java source sets. It is off by default. */
  Property<Boolean> getCompiler();

  /** Whether to leave out the index and the check. */
  Property<Boolean> getSkip();

  /** The rules to leave out, such as {@code missing-class}. */
  ListProperty<String> getIgnore();

  /**
   * The least severity that fails the build: {@code error}, the default, {@code warning} or {@code
   * never}.
   */
  Property<String> getFailOn();

  /**
   * Whether to list the notes, the libraries' warnings and the harmless ones, and not only count
   * them.
   */
  Property<Boolean> getAll();

  /** A file of accepted findings, which are left out. */
  RegularFileProperty getBaseline();

  /** A file in which to accept all of today's findings. */
  RegularFileProperty getWriteBaseline();

  /** A file to write SARIF 2.1.0 to, for code scanning. */
  RegularFileProperty getSarif();

  /** A file to write GitLab's code quality report to. */
  RegularFileProperty getGitlab();

  /** A file to write a summary for a pull request to. */
  RegularFileProperty getMarkdown();

  /** Where to write one page with the findings and a map of all annotations. */
  RegularFileProperty getHtml();

  /** With {@code github}, workflow commands are printed too. The default is {@code text}. */
  Property<String> getFormat();

  /** The settings. The default is {@code postil.yaml} in the root project's folder. */
  RegularFileProperty getConfig();

  /** Whether to check the test classes too. It is on by default. */
  Property<Boolean> getIncludeTests();
}
