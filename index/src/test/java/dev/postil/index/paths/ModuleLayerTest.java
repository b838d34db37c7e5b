package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

class ModuleLayerTest extends LoaderScratch {
  /** The classes of a module with its descriptor. A directive is such as {@code exports p/api}. */
  static Map<String, byte[]> module(String name, List<String> directives, String... classes) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(53, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule(name, 0, null);
    module.visitRequire("java.base", 0, null);
    for (String directive : directives) {
      String target = directive.substring(directive.indexOf(' ') + 1);
      switch (directive.charAt(0)) {
        case 'r' -> module.visitRequire(target, 0, null);
        case 'e' -> module.visitExport(target, 0);
        default -> module.visitOpen(target, 0);
      }
    }
    Map<String, byte[]> entries = Copies.of(name, classes);
    entries.put("module-info.class", writer.toByteArray());
    return entries;
  }

  private static ModuleLayer layer(
      ModuleLayer parent, ClassLoader above, boolean oneLoader, Path... paths) {
    ModuleFinder finder = ModuleFinder.of(paths);
    List<String> roots = finder.findAll().stream().map(each -> each.descriptor().name()).toList();
    Configuration modules = parent.configuration().resolve(finder, ModuleFinder.of(), roots);
    return oneLoader
        ? parent.defineModulesWithOneLoader(modules, above)
        : parent.defineModulesWithManyLoaders(modules, above);
  }

  private Path app() throws IOException {
    return folder("app", module("app", List.of("requires lib"), "p.A"));
  }

  private Path lib() throws IOException {
    List<String> directives = List.of("exports p/api", "opens p/impl");
    return jar("lib.jar", module("lib", directives, "p.api.Api", "p.impl.Impl"));
  }

  @Test
  void oneLoaderHasAllTheModules() throws IOException {
    ModuleLayer layer = layer(ModuleLayer.boot(), JDK, true, app(), lib());

    assertExact(layer.findLoader("app"), "p.A=app", "p.api.Api=lib", "p.impl.Impl=lib");
  }

  @Test
  void oneOfManyLoadersHasItsModuleAndWhatIsExportedToIt() throws IOException {
    ModuleLayer layer = layer(ModuleLayer.boot(), JDK, false, app(), lib());

    assertExact(layer.findLoader("app"), "p.A=app", "p.api.Api=lib");
    assertExact(layer.findLoader("lib"), "p.api.Api=lib", "p.impl.Impl=lib");
  }

  @Test
  void aModulesPackageShutsOutTheParentButNotAChild() throws IOException {
    ClassLoader parent = plain(JDK, copy("parent", "p.A", "p.B", "p.api.Api", "p.impl.Open"));
    ClassLoader loader = layer(ModuleLayer.boot(), parent, false, app(), lib()).findLoader("app");

    assertExact(loader, "p.A=app", "p.api.Api=lib", "p.impl.Open=parent");
    assertExact(
        plain(loader, copy("child", "p.A", "p.B")),
        "p.A=app",
        "p.B=child",
        "p.api.Api=lib",
        "p.impl.Open=parent");
  }

  @Test
  void aModulesJarMayBeOnTheParentsPathToo() throws IOException {
    ClassLoader parent = plain(JDK, app(), lib());
    ModuleLayer layer = layer(ModuleLayer.boot(), parent, false, app(), lib());

    assertExact(layer.findLoader("app"), "p.A=app", "p.api.Api=lib", "p.impl.Impl=lib");
  }

  @Test
  void aLayersVersionOfAModuleReplacesThatOfItsParent() throws IOException {
    Path old = jar("old.jar", module("old", List.of(), "p.A", "p.B"));
    ModuleLayer above = layer(ModuleLayer.boot(), JDK, true, old, lib());
    ModuleLayer layer = layer(above, above.findLoader("old"), true, app());

    assertExact(layer.findLoader("app"), "p.A=app", "p.api.Api=lib", "p.impl.Impl=lib");
  }

  @Test
  void anAutomaticModuleIsFoundWithoutFoldersOrAManifestAndItsClassPathIsNot() throws IOException {
    copy("extra", "p.impl.Impl");
    Path app = jar("app.jar", Copies.of("app", "p.A"), "Class-Path: extra.jar");
    Path bare = jar("bare.jar", Copies.of("bare", "p.api.Api"));

    assertExact(
        layer(ModuleLayer.boot(), JDK, true, app, bare).findLoader("app"),
        "p.A=app",
        "p.api.Api=bare");
  }

  @Test
  void aLayerThatGivesNothingAwayIsReadOnlyByItself() throws IOException {
    ModuleLayer layer =
        layer(ModuleLayer.boot(), JDK, true, jar("bare.jar", Copies.of("bare", "p.A")));

    assertRefused(layer.findLoader("bare"), "use IndexBuilder.addModuleLayer");
    assertThat(Copies.in(AnnotationIndex.builder().addModuleLayer(layer).scan(), NAMES))
        .containsExactly("p.A=bare");
  }

  @Test
  void whatOneLoaderOrLayerLeavesOutAnotherThatIsAddedStillGives() throws IOException {
    ModuleLayer above = layer(ModuleLayer.boot(), JDK, false, lib());
    ModuleLayer layer = layer(above, JDK, false, app());

    for (IndexBuilder both :
        List.of(
            AnnotationIndex.builder().addModuleLayer(layer).addModuleLayer(above),
            AnnotationIndex.builder().addModuleLayer(layer).add(lib()),
            AnnotationIndex.builder()
                .addClassLoader(layer.findLoader("app"))
                .addClassLoader(above.findLoader("lib")))) {
      assertThat(Copies.in(both.scan(), NAMES))
          .containsExactly("p.A=app", "p.api.Api=lib", "p.impl.Impl=lib");
      assertThat(both.scan().sources()).hasSize(2);
    }
  }

  @Test
  void aLayerGivesAllItsModulesAndLooksUpInThoseAbove() throws IOException {
    Path shop = jar("shop.jar", Shop.under("", "shop/"));
    ModuleLayer above =
        layer(ModuleLayer.boot(), JDK, false, jar("base.jar", Shop.under("", "lib/")));
    AnnotationIndex index =
        AnnotationIndex.builder()
            .addModuleLayer(layer(above, JDK, false, shop, app(), lib()))
            .scan();

    assertThat(index.problems()).isEmpty();
    assertThat(Copies.in(index, NAMES))
        .containsExactly("p.A=app", "p.api.Api=lib", "p.impl.Impl=lib");
    assertThat(index.uses("lib.Audited"))
        .extracting(use -> use.element().id())
        .containsExactly("shop.Cart");
  }
}
