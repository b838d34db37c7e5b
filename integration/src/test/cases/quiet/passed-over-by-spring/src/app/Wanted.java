package app;

public class Wanted {
  Wanted() {
    App.RAN.add("wanted");
  }
}
