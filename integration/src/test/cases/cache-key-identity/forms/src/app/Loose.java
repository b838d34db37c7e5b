package app;

import java.util.Comparator;
import java.util.function.Predicate;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

/** Parameters whose declared type does not tell how they compare. */
public final class Loose {
  @Service
  public static class Lookup {
    @Cacheable("capturing")
    public Object capturing(Predicate<String> filter) { return new Object(); }

    @Cacheable("bound")
    public Object bound(Predicate<String> filter) { return new Object(); }

    @Cacheable("anonymous")
    public Object anonymous(Predicate<String> filter) { return new Object(); }

    @Cacheable("object")
    public Object object(Object key) { return new Object(); }

    @Cacheable("still")
    public Object still(Predicate<String> filter) { return new Object(); }

    @Cacheable(cacheNames = "unfiltered", condition = "#filter == null")
    public Object unfiltered(Predicate<String> filter) { return new Object(); }

    @Cacheable("again")
    public Object again(Predicate<String> filter) { return new Object(); }

    @Cacheable("sorted")
    public Object sorted(Comparator<String> order) { return new Object(); }

    @Cacheable("equal")
    public Object equal(Object key) { return new Object(); }

    @Cacheable(cacheNames = "keyed", key = "#text")
    public Object keyed(String text, Predicate<String> filter) { return new Object(); }
  }

  @Service
  public static class Form {
    @Autowired Lookup lookup;

    public Object capturing(String text) { return lookup.capturing(each -> each.contains(text)); }

    public Object bound(String text) { return lookup.bound(text::equals); }

    public Object anonymous() {
      return lookup.anonymous(
          new Predicate<>() {
            @Override
            public boolean test(String each) { return true; }
          });
    }

    public Object object(String text) { return lookup.object(new Search(text)); }

    public Object unfiltered(String text) { return lookup.unfiltered(text == null ? null : text::equals); }

    public boolean again(String text) {
      Predicate<String> filter = text::equals;
      return lookup.again(filter) == repeat(filter);
    }

    private Object repeat(Predicate<String> filter) { return lookup.again(filter); }

    public Object sorted() { return lookup.sorted(Comparator.comparing(String::length)); }

    public Object still() { return lookup.still(String::isEmpty); }

    public Object equal(String text) { return lookup.equal(new Phrase(text)); }

    public Object keyed(String text) { return lookup.keyed(text, text::equals); }
  }
}
