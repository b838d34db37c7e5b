package app;

import jakarta.annotation.PostConstruct;
import java.util.ArrayDeque;
import java.util.List;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Injected collections whose items are no proxies. */
public final class Held {
  public abstract static class Named {
    private String name = "tea";

    final String name() { return name; }
  }

  @Service
  public static class Reader extends Named {}

  @Service
  public static class Writer extends Named {
    String made = "tea";
    String unwrapped = "tea";

    @Transactional
    public void write() {}
  }

  @Service
  public static class User {
    @Autowired private List<Reader> readers;
    @Autowired private List<Writer> writers;
    @Autowired private ArrayDeque<Writer> made;

    @Bean
    static ArrayDeque<Writer> queue() { return new ArrayDeque<>(List.of(new Writer())); }

    @PostConstruct
    void unwrap() { writers.replaceAll(each -> (Writer) AopProxyUtils.getSingletonTarget(each)); }

    public boolean sibling() { return readers.get(0).name() != null; }

    public boolean made() { return made.getFirst().made != null; }

    public boolean unwrapped() { return writers.get(0).unwrapped != null; }
  }
}
