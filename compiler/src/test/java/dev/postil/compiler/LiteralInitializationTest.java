package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An enum's constants make literals whose defaults are constants of that enum. */
class LiteralInitializationTest {
  private static final String SOURCES =
      """
      === Stored.java
      import java.lang.annotation.*;
      @dev.postil.Instantiable @Retention(RetentionPolicy.RUNTIME)
      public @interface Stored {
        Stored DEFAULTS = StoredLiteral.of();
        Tier one() default Tier.DISK;
        Tier[] many() default {Tier.MEMORY, Tier.DISK};
        Backup written() default @Backup(Tier.MEMORY);
        Backup[] inherited() default @Backup;
      }
      === Backup.java
      public @interface Backup { Tier[] value() default Tier.DISK; }
      === Tier.java
      public enum Tier {
        MEMORY, DISK;
        public final Stored made = StoredLiteral.of();
        public final Stored built = StoredLiteral.builder().build();
        public final StoredLiteral.Builder builder = StoredLiteral.builder();
        public final Tier[] set = StoredLiteral.builder().many(this).build().many();
      }
      === Uses.java
      import java.util.*;
      @Stored public class Uses {
        public static List<Stored> literals() {
          List<Stored> all = new ArrayList<>(List.of(StoredLiteral.of(), Stored.DEFAULTS));
          for (Tier tier : Tier.values()) {
            all.addAll(List.of(tier.made, tier.built, tier.builder.build()));
          }
          return all;
        }
      }
      === Wants.java
      @dev.postil.Instantiable @interface Wants { Impatient[] value() default Impatient.ONLY; }
      === Impatient.java
      public enum Impatient {
        ONLY;
        final int hash = WantsLiteral.of().hashCode();
      }
      """;

  @TempDir static Path temp;
  private static Compilation compiled;

  @BeforeAll
  static void compile() throws IOException {
    compiled = Javac.withPostilButNoFlag().compile(temp, SOURCES).clean();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tier", "Stored", "StoredLiteral"})
  void everyInstanceHasTheDefaultsWhicheverClassIsInitializedFirst(String first) throws Exception {
    ClassLoader loader = compiled.loaderWithoutPostil();
    Class.forName(first, true, loader);

    Class<?> uses = loader.loadClass("Uses");
    List<?> literals = (List<?>) uses.getMethod("literals").invoke(null);

    Annotation jdks = uses.getAnnotations()[0];
    assertThat(literals)
        .hasSize(8)
        .allSatisfy(
            literal -> {
              assertThat(literal)
                  .isEqualTo(jdks)
                  .hasSameHashCodeAs(jdks)
                  .isEqualTo(literals.get(0));
              assertThat(jdks).isEqualTo(literal);
              assertThat(literal)
                  .hasToString(
                      "@Stored(inherited={@Backup({Tier.DISK})}, many={Tier.MEMORY, Tier.DISK},"
                          + " one=Tier.DISK, written=@Backup({Tier.MEMORY}))");
            });
  }

  @Test
  void readingADefaultBeforeItsConstantExistsFails() {
    assertThatThrownBy(() -> Class.forName("Impatient", true, compiled.loaderWithoutPostil()))
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessage(
            "@Wants: member 'value' has a default from an enum that is still being initialized;"
                + " read it later");
  }
}
