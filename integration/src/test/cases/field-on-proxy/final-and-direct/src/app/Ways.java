package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Other ways in which code comes by a proxy. */
public final class Ways {
  public interface Check<T> {
    boolean check(T value);
  }

  @Service
  public static class Stock implements Check<String> {
    @Autowired Environment looked;
    @Autowired Environment given;
    @Autowired Environment got;
    @Autowired private Environment hidden;
    @Autowired private Environment bridged;
    @Autowired @Lazy private Stock self;

    @Transactional
    public boolean count() {
      return self.isHidden();
    }

    private boolean isHidden() {
      return hidden != null;
    }

    @Override
    public final boolean check(String value) {
      return bridged != null;
    }
  }

  @Service
  public static class Buyer {
    public final boolean seen;
    private final Stock stock;
    @Autowired ApplicationContext context;
    @Autowired Check<String> check;

    Buyer(Stock stock) {
      this.stock = stock;
      seen = stock.given != null;
    }

    Stock getStock() {
      return stock;
    }

    public boolean get() {
      return getStock().got != null;
    }

    public boolean look() {
      return context.getBean(Stock.class).looked != null;
    }

    public boolean ask() {
      return check.check("tea");
    }
  }
}
