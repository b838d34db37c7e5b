package app;

public class Shop {
  @Audited
  @Drafted
  @Compared
  public void sell(@Masked String card) {}

  @Timed
  @Listed
  public void count() {}
}
