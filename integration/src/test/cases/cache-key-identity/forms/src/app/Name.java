package app;

public class Name extends Text implements Term {
  Name(String text) { super(text); }
}
