package dev.postil.check.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.postil.check.testing.Project;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
  @TempDir Path folder;

  @Test
  void copiesComeInClassPathOrder() throws IOException {
    Resources resources =
        new Project(folder)
            .write("lib/META-INF/services/p.Tax", "q.Flat\np.Low")
            .write("app/META-INF/services/p.Tax", "\uFEFF# taxes\r\n p.Low # the usual\r\n\r\n")
            .application()
            .classPath()
            .resources();

    assertThat(resources.named("META-INF/services/p.Tax"))
        .map(Resource::isOwn)
        .containsExactly(true, false);
    assertThat(resources.services("p.Tax")).containsExactly("p.Low", "q.Flat");
  }

  @ParameterizedTest
  @CsvSource({"BOOT-INF, shop.jar", "WEB-INF, shop.war"})
  void aPackedApplicationHasTheNamesThatItsLoaderGives(String inf, String name) throws IOException {
    Project project =
        new Project(folder)
            .compile("app/" + inf + "/classes", "p; class Shop {}")
            .write("app/" + inf + "/classes/a.txt", "own")
            .write("app/" + inf + "/b.txt", "beside")
            .compile("lib", "q; class Tax {}")
            .write("lib/a.txt", "library");
    project.write(
        "app/" + inf + "/lib/tax.jar", Files.readAllBytes(project.pack("lib", "tax.jar")));

    Resources resources =
        Project.application(AnnotationIndex.builder().add(project.pack("app", name)))
            .classPath()
            .resources();

    assertThat(resources.named("a.txt"))
        .extracting(Resource::text, Resource::isOwn)
        .containsExactly(tuple("own", true), tuple("library", false));
    assertThat(resources.named(inf + "/b.txt")).map(Resource::isOwn).containsExactly(true);
  }

  @Test
  void aFolderWithNoClassesHoldsTheApplicationsResources() throws IOException {
    new Project(folder).compile("app", "p; class Shop {}").write("resources/a.txt", "own");
    IndexBuilder paths =
        AnnotationIndex.builder()
            .add(folder.resolve("app"))
            .addForLookUp(folder.resolve("resources"));

    assertThat(Project.application(paths).classPath().resources().named("a.txt"))
        .map(Resource::isOwn)
        .containsExactly(true);
  }
}
