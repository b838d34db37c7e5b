package app;

import java.util.Map;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

/** Keys that hold a value's text or hash, a map, or a class with a written equals. */
public final class Texts {
  public static class Plain {}

  public static class Shown {
    @Override
    public String toString() {
      return "shown";
    }
  }

  public static class Page {
    private final Plain filter = new Plain();

    Plain getFilter() {
      return filter;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Page page && Objects.equals(getFilter(), page.getFilter());
    }

    @Override
    public int hashCode() {
      return filter.hashCode();
    }
  }

  @Service
  public static class Lookup {
    @Cacheable(value = "joined", key = "'all:' + #plain")
    public Object joined(Plain plain) {
      return new Object();
    }

    @Cacheable(value = "hashed", key = "#plain.hashCode()")
    public Object hashed(Plain plain) {
      return new Object();
    }

    @Cacheable(value = "shown", key = "'all:' + #shown")
    public Object shown(Shown shown) {
      return new Object();
    }

    @Cacheable("mapped")
    public Object mapped(Map<String, Plain> filters) {
      return new Object();
    }

    @Cacheable("paged")
    public Object paged(Page page) {
      return new Object();
    }
  }

  @Service
  public static class Form {
    @Autowired Lookup lookup;

    public Object joined() {
      return lookup.joined(new Plain());
    }

    public Object hashed() {
      return lookup.hashed(new Plain());
    }

    public Object shown() {
      return lookup.shown(new Shown());
    }

    public Object mapped() {
      return lookup.mapped(Map.of("a", new Plain()));
    }

    public Object paged() {
      return lookup.paged(new Page());
    }
  }
}
