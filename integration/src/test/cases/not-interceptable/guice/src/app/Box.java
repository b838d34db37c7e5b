package app;

import com.google.inject.Singleton;

@Singleton
public class Box {
  @Timed
  public final void shut() {}
}
