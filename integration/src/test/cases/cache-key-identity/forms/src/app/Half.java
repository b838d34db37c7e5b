package app;

public class Half {
  private final String text;

  Half(String text) { this.text = text; }

  @Override
  public boolean equals(Object other) { return other instanceof Half half && half.text.equals(text); }
}
