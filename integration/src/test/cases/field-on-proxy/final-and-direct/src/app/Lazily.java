package app;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Proxies that @Lazy makes, and proxies among the items of what is injected. */
public final class Lazily {
  @Service
  public static class Bare {
    @Autowired Environment byField;
    @Autowired Environment byParameter;
    @Autowired Environment eager;
    @Autowired Environment listed;
    @Autowired Environment forFactory;
    @Autowired Environment bySetter;
    @Autowired private Environment inFinal;
    @Autowired private Environment inEager;

    public final boolean isSet() { return inFinal != null; }

    public final boolean isSetEagerly() { return inEager != null; }
  }

  @Service
  public static class Advised {
    @Autowired Environment listed;
    @Autowired Environment mapped;
    @Autowired Environment inArray;
    String supplied = "tea";

    @Transactional
    public void run() {}
  }

  @Service
  public static class User {
    @Autowired @Lazy private Bare lazy;
    @Autowired @Lazy(false) private Bare eager;
    @Autowired @Lazy private List<Bare> bares;
    @Autowired private List<Advised> list;
    @Autowired private Map<String, Advised> map;
    @Autowired private Advised[] array;
    @Autowired private Supplier<Advised> supplier;
    private final Bare given;
    private Bare set;

    User(@Lazy Bare given) { this.given = given; }

    @Autowired
    @Lazy
    User with(Bare set) {
      this.set = set;
      return this;
    }

    public boolean bySetter() { return set.bySetter != null; }

    public boolean supplied() { return supplier.get().supplied != null; }

    @Bean
    static Supplier<Advised> makers() { return Advised::new; }

    public boolean byField() { return lazy.byField != null; }

    public boolean byParameter() { return given.byParameter != null; }

    public boolean inFinal() { return lazy.isSet(); }

    public boolean eager() { return eager.eager != null && eager.isSetEagerly(); }

    public boolean lazyList() { return bares.get(0).listed != null; }

    public boolean list() { return list.get(0).listed != null; }

    public boolean array() { return array[0].inArray != null; }

    public boolean map() {
      for (Advised each : map.values()) {
        return each.mapped != null;
      }
      return false;
    }

    @Bean
    @Lazy
    Boolean made(Bare bare) { return bare.forFactory != null; }
  }
}
