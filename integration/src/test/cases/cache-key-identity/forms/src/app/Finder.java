package app;

import java.util.List;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.Caching;
import org.springframework.stereotype.Service;

@Service
public class Finder {
  @Cacheable("plain")
  public Object plain(Search search) { return new Object(); }

  @Cacheable("half")
  public Object half(Half half) { return new Object(); }

  @Cacheable(cacheNames = "bare", key = "#p1")
  public Object bare(int page, Search search) { return new Object(); }

  @Caching(cacheable = @Cacheable(cacheNames = "listed", key = "{#page, #search}"))
  public Object listed(int page, Search search) { return new Object(); }

  @Cacheable("words")
  public Object words(Words words) { return new Object(); }

  @Cacheable("many")
  public Object many(List<Search> searches) { return new Object(); }

  @Cacheable(cacheNames = "rawArray", key = "#words")
  public Object rawArray(String[] words) { return new Object(); }

  @Cacheable("array")
  public Object array(String[] words) { return new Object(); }

  @Cacheable(cacheNames = "property", key = "#search.text")
  public Object property(Search search) { return new Object(); }

  @Cacheable("phrase")
  public Object phrase(Phrase phrase) { return new Object(); }

  @Cacheable("inherited")
  public Object inherited(Name name) { return new Object(); }

  @Cacheable("subclass")
  public Object subclass(Term term) { return new Object(); }

  @Cacheable("constant")
  public Object constant(Search search) { return new Object(); }

  @Cacheable("singleton")
  public Object singleton(SearchBox box) { return new Object(); }

  @Cacheable(cacheNames = "generated", keyGenerator = "byMethod")
  public Object generated(Search search) { return new Object(); }

  @Cacheable("twice")
  public Object twice(Search search) { return new Object(); }
}
