package app;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class SearchBox {
  private static final Search ALL = new Search("");

  @Autowired private Finder finder;

  public Object plain(String text) { return finder.plain(new Search(text)); }

  public Object half(String text) { return finder.half(new Half(text)); }

  public Object bare(String text) { return finder.bare(1, Search.of(text)); }

  public Object listed(String text) { return finder.listed(1, new Search(text)); }

  public Object words(String text) { return finder.words(new Words(text.split(" "))); }

  public Object many(String text) { return finder.many(List.of(new Search(text))); }

  public Object rawArray(String text) { return finder.rawArray(new String[] {text}); }

  public Object array(String text) { return finder.array(new String[] {text}); }

  public Object property(String text) { return finder.property(new Search(text)); }

  public Object phrase(String text) { return finder.phrase(new Phrase(text)); }

  public Object inherited(String text) { return finder.inherited(new Name(text)); }

  public Object subclass(String text) { return finder.subclass(new Name(text)); }

  public Object constant(String text) { return finder.constant(ALL); }

  public Object singleton(String text) { return finder.singleton(this); }

  public Object generated(String text) { return finder.generated(new Search(text)); }

  public boolean twice(String text) {
    Search search = new Search(text);
    return finder.twice(search) == finder.twice(search);
  }
}
