package dev.postil.index.check.framework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.Finding;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProxyRuleTest extends Projects {
  private static final String HIDDEN = "class Shop { @Cacheable private void hidden() {} }";
  private static final String DEAD = "not-proxyable app.Shop#hidden";
  private static final String FINAL =
      "class Shop implements Runnable { @Cacheable public final void run() {} }";

  @Test
  void twoDeadAnnotationsOnOneMethodAreOneFinding() throws IOException {
    Path app =
        project(
            "app",
            "@Kept @Cacheable @interface Memo {} class Shop { @Memo @Async private void hidden() {} }");

    assertThat(findings(withSpring(app)))
        .extracting(Finding::message)
        .singleElement()
        .asString()
        .startsWith(
            "@Cacheable does nothing on a private method, so the cache is neither read nor changed. Spring ")
        .endsWith("Make it public, and call it from another bean. (through @Memo, also @Async)");
  }

  @Test
  void anAopXmlCountsUnlessItIsALibrarys() throws IOException {
    Path app = project("app", HIDDEN);
    Path resources = folder.resolve("resources");
    write(resources, "META-INF/aop.xml", "<aspectj/>");

    assertThat(check(app, Jars.jar(folder.resolve("aspects.jar"), resources)))
        .containsExactly(DEAD);
    assertThat(check(app, resources)).isEmpty();
  }

  @Test
  void aClassThatAspectJCompiledNeedsNoProxy() throws IOException {
    assertThat(check(project("app", HIDDEN.replace("{ @", "{ static Object ajc$tjp_0; @"))))
        .isEmpty();
  }

  @Test
  void aFinalMethodOfAnInterfaceIsDeadOnlyIfClassProxiesAreSure() throws IOException {
    assertThat(check(project("library", FINAL))).isEmpty();
    assertThat(check(project("plain", "@EnableCaching " + MAIN + FINAL))).isEmpty();
    assertThat(check(project("app", "@EnableCaching(proxyTargetClass = true) " + MAIN + FINAL)))
        .containsExactly("not-proxyable app.Shop#run");
  }

  @Test
  void bootMakesClassProxiesUnlessAnyProfileSaysOtherwise() throws IOException {
    Path boot = stubs("boot", "org.springframework.boot.autoconfigure.EnableAutoConfiguration");
    Path app =
        project(
            "app",
            "@org.springframework.boot.autoconfigure.EnableAutoConfiguration @EnableCaching "
                + MAIN
                + FINAL);
    write(
        app,
        "application.properties",
        "#spring.aop.proxy-target-class=false\nspring.aop.auto=true");
    assertThat(check(app, boot)).containsExactly("not-proxyable app.Shop#run");

    write(app, "config/application-test.properties", "spring.aop.proxyTargetClass = ${CLASSES}");
    assertThat(check(app, boot)).isEmpty();
  }

  @Test
  void whatKotlinsCompilerCopiesIsLeftAlone() throws IOException {
    Path app =
        project(
            "app",
            """
            interface Api { class DefaultImpls { @Cacheable public static void get(Api self) {} } }
            class Shop {
              @Cacheable @kotlin.jvm.JvmOverloads public void find(int page) {}
              @Cacheable @kotlin.jvm.JvmOverloads public final void find() {}
              @Cacheable private void hidden() {}
            }
            """);

    assertThat(check(app)).containsExactly(DEAD);
  }
}
