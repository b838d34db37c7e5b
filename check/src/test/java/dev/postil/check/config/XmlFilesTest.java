package dev.postil.check.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.check.model.Application;
import dev.postil.check.path.Resource;
import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlFilesTest {
  private static final String SPRING = "http://www.springframework.org/schema/";

  @TempDir Path folder;

  private static Optional<XmlElement> parse(Application app) {
    return XmlFiles.of(app).parse(app.classPath().resources().named("a.xml").get(0));
  }

  @Test
  void elementsGoByTheirNamespacesWhateverTheTextAroundThem() throws IOException {
    String xml =
        """
        <b:beans xmlns="%stask" xmlns:b="%1$sbeans" xmlns:q="%1$sp">
          <bean xmlns="%1$sbeans" name="a->b"
              q:size="4"><![CDATA[<!--]]> &amp; </bean>
          <!-- <scheduler/>
          --><annotation-driven/>
          <repositories xmlns="%1$sdata/jpa"/>
        </b:beans>
        """
            .formatted(SPRING);
    XmlElement root =
        parse(new Project(folder).write("app/a.xml", xml).application()).orElseThrow();
    XmlElement bean = root.children().get(0);

    assertThat(root.descendants())
        .extracting(XmlElement::springName, XmlElement::line)
        .containsExactly(
            tuple("beans:beans", 1),
            tuple("beans:bean", 2),
            tuple("task:annotation-driven", 5),
            tuple("jpa:repositories", 6));
    assertThat(
            List.of(
                bean.attribute("name"),
                bean.attribute("p:size"),
                bean.attribute("size"),
                bean.text()))
        .containsExactly("a->b", "4", "", "<!-- &");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "windows-1252"})
  void theDeclaredEncodingIsRead(String encoding) throws IOException {
    String xml = "<?xml version='1.0' encoding='" + encoding + "'?><a>café</a>";
    Application app =
        new Project(folder)
            .write("app/a.xml", xml.getBytes(Charset.forName(encoding)))
            .application();

    assertThat(parse(app)).map(XmlElement::text).hasValue("café");
  }

  @Test
  void aDtdIsNotOpenedAndInternalEntitiesWork() throws IOException {
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a opened CDATA 'yes'>");
    String xml = "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "' [<!ENTITY e 'tea'>]><a>&e;</a>";
    XmlElement root =
        parse(new Project(folder).write("app/a.xml", xml).application()).orElseThrow();

    assertThat(root.text()).isEqualTo("tea");
    assertThat(root.attribute("opened")).isEmpty();
  }

  @Test
  void anExternalEntityIsRefused() throws IOException {
    Path part = Files.writeString(folder.resolve("part.xml"), "<b/>");
    String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + part.toUri() + "'>]>\n<a>&e;</a>";
    Application app = new Project(folder).write("app/a.xml", xml).application();

    assertThat(parse(app)).isEmpty();
    assertThat(app.notices())
        .singleElement()
        .asString()
        .contains("a.xml:2 uses an external entity");
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "<a>;<b>;</a>, 3", "<a>;<x:b/></a>, 2", "<a/>;<a/>, 2"})
  void aFileThatDoesNotParseIsNamedWithItsLine(String lines, int line) throws IOException {
    Application app =
        new Project(folder).write("app/a.xml", lines.replace(';', '\n')).application();

    assertThat(parse(app)).isEmpty();
    assertThat(app.notices())
        .singleElement()
        .asString()
        .contains("a.xml:" + line + " is not well-formed");
  }

  @Test
  void deepNestingIsOverTheLimit() throws IOException {
    Application app =
        new Project(folder)
            .write("app/a.xml", "<a>".repeat(5000) + "</a>".repeat(5000))
            .application();

    assertThat(parse(app)).isEmpty();
    assertThat(app.notices()).singleElement().asString().contains("over the limit of 100 levels");
  }

  @Test
  void springFilesAreOwnAndKnownByTheirRoots() throws IOException {
    String beans = "<beans xmlns='" + SPRING + "beans'>";
    Application app =
        new Project(folder)
            .write("app/broken.xml", beans)
            .write("app/dtd.xml", "<!DOCTYPE beans SYSTEM 'spring-beans-2.0.dtd'><beans/>")
            .write("app/META-INF/beans.xml", "<beans/>")
            .write("app/junk.xml", "junk")
            .write("lib/library.xml", beans + "</beans>")
            .application();

    assertThat(XmlFiles.of(app).springFiles())
        .map(Resource::name)
        .containsExactlyInAnyOrder("broken.xml", "dtd.xml");
    assertThat(app.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "classpath:/parts/b.xml, parts/b.xml",
    "classpath*:parts/b.xml, parts/b.xml parts/b.xml",
    "classpath:parts/*.xml, parts/b.xml",
    "classpath*:parts/?.xml, parts/b.xml parts/b.xml parts/d.xml",
    "classpath*:**/c.xml, parts/more/c.xml",
    "classpath:parts/**/b.xml, parts/b.xml",
    "more/c.xml, parts/more/c.xml",
    "/more/c.xml, parts/more/c.xml",
    "../a.xml, a.xml",
    "a.xml, ''",
    "file:a.xml, unknown",
    "${name}.xml, unknown",
    "../WEB-INF/a.xml, unknown"
  })
  void aLocationNamesResources(String location, String expected) throws IOException {
    Project project = new Project(folder);
    for (String name :
        List.of("app/a", "app/parts/b", "app/parts/more/c", "lib/parts/b", "lib/parts/d")) {
      project.write(name + ".xml", "<a/>");
    }
    Application app = project.application();
    Resource importer = app.classPath().resources().named("parts/b.xml").get(0);

    assertThat(
            XmlFiles.of(app)
                .locate(location, importer)
                .map(found -> found.stream().map(Resource::name).collect(Collectors.joining(" ")))
                .orElse("unknown"))
        .isEqualTo(expected);
  }
}
