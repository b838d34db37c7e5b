package app;

public abstract class Template {
  public final String url;

  Template() { url = address(); }

  abstract String address();
}
