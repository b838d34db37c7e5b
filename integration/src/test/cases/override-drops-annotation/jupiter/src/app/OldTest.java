package app;

public class OldTest extends OldContract {
  @Override
  public void evicts() { Log.note("evicts"); }
}
