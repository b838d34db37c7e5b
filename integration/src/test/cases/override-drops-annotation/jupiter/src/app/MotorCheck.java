package app;


public class MotorCheck extends Rig {
  @Override
  public void mount() {
    Log.note("mount");
  }

  @Override
  public void spins() {
    Log.note("spins");
  }
}
