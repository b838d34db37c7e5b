package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;

class HostsAsmTest extends LoaderScratch {
  @Test
  void aCustomLoaderIsScannedWithNoAsmOnThePath() throws Exception {
    ClassLoader postil =
        plain(JDK, Jars.locationOf(AnnotationIndex.class), Jars.locationOf(Search.class));
    ClassLoader custom = new URLClassLoader(urls(copy("app", "p.A")), JDK) {};
    Class<?> type = postil.loadClass(AnnotationIndex.class.getName());

    Object index =
        type.getMethod("scanPackages", ClassLoader.class, String[].class)
            .invoke(null, custom, new String[] {"p"});

    assertThat((List<?>) type.getMethod("classes").invoke(index)).hasToString("[class p.A]");
  }
}
