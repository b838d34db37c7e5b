package dev.postil.index.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.store.PackageFilter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageNamesTest extends Scratch {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.order",
        "shop/order",
        "/shop/order/",
        "shop\\order",
        "shop.order.",
        "shop.order.*",
        "shop/order/**",
        " shop.order\n",
        "none, shop.order"
      })
  void aNameIsUnderstoodAsPeopleWriteIt(String name) throws IOException {
    Path jar = jar("shop.jar", Shop.classes());

    assertThat(Answers.classes(AnnotationIndex.builder().add(jar).inPackages(name).scan()))
        .containsExactly("shop.order.Order");
    assertThat(Answers.classes(AnnotationIndex.builder().add(jar).excludePackages(name).scan()))
        .contains("shop.Cart")
        .doesNotContain("shop.order.Order");
    assertThat(scan(jar).query("lib.Tag").inPackages(name).uses())
        .isNotEmpty()
        .allMatch(use -> use.element().id().startsWith("shop.order."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ",
        "shop order",
        "shop.*.order",
        "*.order",
        ".shop",
        "shop..order",
        "shop;lib",
        "shop,",
        "shop/Cart.class",
        "\"shop\"",
        "${base}",
        "shop\u200B"
      })
  void aNameThatNoPackageHasIsRefusedWithTheRemedy(String name) {
    assertThatThrownBy(() -> AnnotationIndex.builder().inPackages(name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("'" + name + "' is not the name of a package")
        .hasMessageContaining("such as com.acme");
  }

  @Test
  void combinedFiltersIncludeWhatTheirPartsSay() {
    List<String> packages = List.of("", "a", "a.a", "a.a.a", "a.b", "ab", "b");
    Random random = new Random(7);
    Supplier<PackageFilter> any =
        () -> PackageFilter.of(packages.stream().filter(each -> random.nextInt(4) == 0).toList());
    for (int round = 0; round < 500; round++) {
      PackageFilter one = any.get().andNot(any.get()).or(any.get());
      PackageFilter other = any.get().andNot(any.get());
      for (String name : packages) {
        boolean inOne = one.includesPackage(name);
        boolean inOther = other.includesPackage(name);
        assertThat(one.and(other).includesPackage(name)).isEqualTo(inOne && inOther);
        assertThat(one.or(other).includesPackage(name)).isEqualTo(inOne || inOther);
        assertThat(one.andNot(other).includesPackage(name)).isEqualTo(inOne && !inOther);
      }
    }
  }
}
