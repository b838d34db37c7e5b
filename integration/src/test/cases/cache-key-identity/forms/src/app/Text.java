package app;

public abstract class Text {
  private final String text;

  Text(String text) { this.text = text; }

  @Override
  public boolean equals(Object other) { return other instanceof Text that && that.text.equals(text); }

  @Override
  public int hashCode() { return text.hashCode(); }
}
