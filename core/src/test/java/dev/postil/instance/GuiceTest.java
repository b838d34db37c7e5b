package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuiceTest {
  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Database {
    String[] regions();

    boolean replica() default false;
  }

  static final class Service {
    final List<String> urls;

    @Inject
    Service(
        @Database(regions = "eu") String primary,
        @Database(regions = "eu", replica = true) String replica) {
      this.urls = List.of(primary, replica);
    }
  }

  @ParameterizedTest
  @EnumSource(Implementation.class)
  void injectsWhatWasBoundWithOurQualifier(Implementation make) {
    Database primary = make.of(Database.class, Map.of("regions", "eu"));
    Database replica = make.of(Database.class, Map.of("regions", "eu", "replica", true));
    Injector injector =
        Guice.createInjector(
            binder -> {
              binder.bind(String.class).annotatedWith(primary).toInstance("first");
              binder.bind(String.class).annotatedWith(replica).toInstance("second");
            });
    assertThat(injector.getInstance(Service.class).urls).containsExactly("first", "second");
  }

  @ParameterizedTest
  @EnumSource(Implementation.class)
  void ourQualifierFindsWhatWasBoundWithGuicesOwn(Implementation make) {
    Injector injector =
        Guice.createInjector(
            binder -> binder.bindConstant().annotatedWith(Names.named("db")).to("found"));
    Named ours = make.of(Named.class, Map.of("value", "db"));
    assertThat(injector.getInstance(Key.get(String.class, ours))).isEqualTo("found");
  }
}
