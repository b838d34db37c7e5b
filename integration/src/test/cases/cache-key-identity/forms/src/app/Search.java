package app;

public class Search {
  public final String text;

  Search(String text) { this.text = text; }

  static Search of(String text) { return new Search(text); }
}
