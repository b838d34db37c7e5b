package app;


public interface Console {
  @Command
  void help();
}
