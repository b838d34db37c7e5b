package app;

import javax.annotation.PostConstruct;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

public class Parts {
  public static class Cache {
    public boolean done;

    @PostConstruct void fill() { done = true; }
  }

  @Component
  public static class Index implements InitializingBean {
    public boolean done;

    @PostConstruct void build() { done = true; }

    @Override public void afterPropertiesSet() { build(); }
  }

  public static class Legacy {
    public boolean done;
    public App.Clock clock;

    @PostConstruct void open() { done = true; }

    @javax.inject.Inject public void setClock(App.Clock clock) { this.clock = clock; }
  }

  @Component
  public static class Socket implements AutoCloseable {
    public boolean done;

    @PostConstruct @Override public void close() { done = true; }
  }

  @Component
  public static class Feed {
    public boolean done;

    @PostConstruct void refresh() { done = true; }

    public void onRequest() { refresh(); }
  }
}
