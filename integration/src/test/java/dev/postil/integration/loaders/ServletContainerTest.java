package dev.postil.integration.loaders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.integration.Dependencies;
import dev.postil.integration.Fixtures;
import dev.postil.integration.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServletContainerTest extends LoaderProbe {
  private static final String TOMCAT = "org.apache.tomcat.embed:tomcat-embed-core:11.0.29";
  private static final String JETTY = "org.eclipse.jetty.ee10:jetty-ee10-webapp:12.1.15";
  private static final String SERVLET = "jakarta.servlet.Servlet";

  @Override
  List<String> names() {
    return List.of(
        "shop.App",
        "shop.Backup",
        "shop.Both",
        "shop.Lib",
        "shop.Linked",
        "shop.Module",
        "shop.Mounted",
        "shop.Secret",
        "shop.Shared",
        SERVLET,
        "org.eclipse.jetty.server.Server");
  }

  private Processes.Result deploy(String server, String coordinates, String mode)
      throws IOException {
    List<Path> libraries = Dependencies.of(coordinates).resolve();
    Archive war =
        new Archive()
            .builtAs("com.acme", "shop")
            .addText(
                "WEB-INF/web.xml",
                "<web-app><listener><listener-class>probe.Listener</listener-class></listener></web-app>")
            .add("WEB-INF/classes/", probe(libraries, "listener"))
            .add("WEB-INF/classes/", copy("classes", "shop.App", "shop.Both"))
            .addJar(
                "WEB-INF/lib/lib.jar",
                copy("lib", "shop.App", "shop.Lib", SERVLET)
                    .manifest("Class-Path: linked/linked.jar"))
            .addJar(
                "WEB-INF/lib/module.jar",
                copy("module", "shop.Module").builtAs("com.acme", "module"))
            .addJar("WEB-INF/lib/linked/linked.jar", copy("linked", "shop.Linked"))
            .addJar("WEB-INF/lib/backup/old.jar", copy("backup", "shop.Backup"));
    copy("mounted", "shop.Mounted", "shop.App").unpack(dir.resolve("mounted"));
    List<Path> path =
        new ArrayList<>(
            Fixtures.compile(dir.resolve("server"), libraries, List.of(), "loaders/" + server));
    path.add(dir.resolve("postil.jar"));
    path.add(
        copy("server", "shop.Both", "shop.Secret", "shop.Shared").pack(dir.resolve("shared.jar")));
    return Processes.java(
        path, option(), "Server", war.pack(dir.resolve("my shop.war")).toString(), mode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"packed", "unpacked"})
  void tomcatPrefersTheWarButForTheServletApiAndFollowsNoClassPath(String mode) throws IOException {
    Processes.Result run = deploy("tomcat", TOMCAT, mode);

    assertExact(
        run,
        "main",
        "shop.App=classes",
        "shop.Both=classes",
        "shop.Lib=lib",
        "shop.Module=module",
        "shop.Secret=server",
        "shop.Shared=server",
        SERVLET);
    assertAnswer(run, "main own", "shop.App=classes", "shop.Both=classes", "shop.Module=module");
    assertThat(
            copiesIn(
                AnnotationIndex.builder()
                    .add(dir.resolve("my shop.war"))
                    .inPackages("shop")
                    .scan()))
        .containsExactly(
            "shop.App=classes", "shop.Both=classes", "shop.Lib=lib", "shop.Module=module");
  }

  @Test
  void tomcatMayAskItsParentFirst() throws IOException {
    assertExact(
        deploy("tomcat", TOMCAT, "delegating"),
        "main",
        "shop.App=classes",
        "shop.Both=server",
        "shop.Lib=lib",
        "shop.Module=module",
        "shop.Secret=server",
        "shop.Shared=server",
        SERVLET);
  }

  @Test
  void tomcatHasMountedFoldersThatItsUrlsLeaveOut() throws IOException {
    assertExact(
        deploy("tomcat", TOMCAT, "mounted"),
        "main",
        "shop.App=classes",
        "shop.Both=classes",
        "shop.Lib=lib",
        "shop.Module=module",
        "shop.Mounted=mounted",
        "shop.Secret=server",
        "shop.Shared=server",
        SERVLET);
  }

  @Test
  void jettyLoadsNoLibraryFromAWarThatItNeitherUnpacksNorCopies() throws IOException {
    assertExact(
        deploy("jetty", JETTY, "packed"),
        "main",
        "shop.App=classes",
        "shop.Both=classes",
        "shop.Shared=server",
        SERVLET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"copied", "unpacked", "delegating"})
  void jettyHidesItsOwnClassesAndThoseThatItIsToldToHide(String mode) throws IOException {
    Processes.Result run = deploy("jetty", JETTY, mode);

    assertExact(
        run,
        "main",
        "shop.App=classes",
        mode.equals("delegating") ? "shop.Both=server" : "shop.Both=classes",
        "shop.Lib=lib",
        "shop.Linked=linked",
        "shop.Module=module",
        "shop.Shared=server",
        SERVLET);
  }
}
