package dev.postil.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** The goals and parameters of each release. Add to these lists; never take away. */
class ReleasedGoalsTest {
  @ParameterizedTest
  @CsvSource({"check, verify", "index, prepare-package"})
  void eachGoalStillRunsInItsPhase(String goal, String phase) throws XPathExpressionException {
    assertThat(descriptor("/plugin/goalPrefix")).isEqualTo("postil");
    assertThat(descriptor("//mojo[goal='" + goal + "']/phase")).isEqualTo(phase);
  }

  @ParameterizedTest
  @CsvSource({
    "check, failOn, java.lang.String, error",
    "check, ignore, java.util.List, ''",
    "check, all, boolean, false",
    "check, baseline, java.io.File, ''",
    "check, writeBaseline, java.io.File, ''",
    "check, sarif, java.io.File, ''",
    "check, gitlab, java.io.File, ''",
    "check, markdown, java.io.File, ''",
    "check, html, java.io.File, ''",
    "check, config, java.io.File, ''",
    "check, format, java.lang.String, text",
    "check, includeTests, boolean, true",
    "check, skip, boolean, false",
    "index, skip, boolean, false"
  })
  void eachParameterKeepsItsTypeDefaultAndProperty(
      String goal, String name, String type, String defaultValue) throws XPathExpressionException {
    String mojo = "//mojo[goal='" + goal + "']";
    String configuration = mojo + "/configuration/" + name;

    assertThat(descriptor(mojo + "//parameter[name='" + name + "']/editable")).isEqualTo("true");
    assertThat(descriptor(configuration + "/@implementation")).isEqualTo(type);
    assertThat(descriptor(configuration + "/@default-value")).isEqualTo(defaultValue);
    assertThat(descriptor(configuration)).isEqualTo("${postil." + name + "}");
  }

  /** Reads from the plugin descriptor that this build generated. */
  private static String descriptor(String xpath) throws XPathExpressionException {
    Path file = Path.of("target/classes/META-INF/maven/plugin.xml");
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(xpath, new InputSource(file.toUri().toString()));
  }
}
