package app;

/** XML sets the property. */
public class Stall extends Base {
  @Override
  public void setApp(App app) {
    Log.SEEN.add("set by XML");
  }
}
