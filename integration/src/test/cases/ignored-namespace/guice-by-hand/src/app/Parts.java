package app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Scopes;

public class Parts extends AbstractModule {
  @javax.inject.Singleton
  public static class Linked implements Runnable {
    @Override public void run() {}
  }

  @javax.inject.Singleton
  public static class Provided {
    @javax.inject.Inject Provided(String host) {}
  }

  @javax.inject.Singleton
  public static class Bound {}

  public static class User {
    @jakarta.inject.Inject @javax.inject.Named("port") public Integer port;
    public final String host;

    @jakarta.inject.Inject User(@Spare String host) { this.host = host; }
  }

  @Override
  protected void configure() {
    bind(Runnable.class).to(Linked.class).in(Scopes.SINGLETON);
    bind(Bound.class);
    bind(String.class).toInstance("main");
  }

  @Provides @jakarta.inject.Singleton Provided provided() { return new Provided("main"); }

  @Provides @javax.inject.Named("port") Integer port() { return 80; }
}
