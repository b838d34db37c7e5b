package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import jakarta.annotation.PostConstruct;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Beans that hand on {@code this}, or a callback that uses it. */
public final class Handovers {
  static final Map<String, Registered> REGISTRY = new HashMap<>();

  @Service
  public static class Registered {
    @PostConstruct
    void register() {
      REGISTRY.put("a", this);
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class InPlace {
    private boolean active;

    @Transactional
    public boolean start() {
      Executor sameThread = Runnable::run;
      sameThread.execute(this::save);
      return active;
    }

    @Transactional
    public void save() {
      active = isActualTransactionActive();
    }
  }

  @Service
  public static class Dispatcher {
    public boolean dispatch() {
      return REGISTRY.get("a").save();
    }
  }

  @Service
  public static class Replaced {
    private Replaced self = this;

    @Autowired
    void setSelf(@Lazy Replaced proxy) {
      self = proxy;
    }

    public boolean start() {
      return self.save();
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Fluent {
    public Fluent prepare() {
      return this;
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Chain {
    @Autowired Fluent fluent;

    public boolean start() {
      return fluent.prepare().save();
    }
  }

  @Service
  public static class Stored {
    private final Map<String, BooleanSupplier> steps = Map.of("a", this::save);

    @Transactional
    public boolean start() {
      return steps.get("a").getAsBoolean();
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Helped {
    public boolean start() {
      return logged(this::save);
    }

    private static boolean logged(BooleanSupplier step) {
      return step.getAsBoolean();
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Anonymous {
    @Transactional
    public boolean start() {
      return CompletableFuture.supplyAsync(
              new Supplier<Boolean>() {
                @Override
                public Boolean get() {
                  return save();
                }
              })
          .join();
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Task implements Callable<Boolean> {
    public boolean start() throws Exception {
      ExecutorService pool = Executors.newSingleThreadExecutor();
      try {
        return pool.submit(this).get();
      } finally {
        pool.shutdown();
      }
    }

    @Override
    @Transactional
    public Boolean call() {
      return isActualTransactionActive();
    }
  }

  /** The final method runs on the proxy, so its call is advised. */
  @Service
  public static class Sealed {
    public final boolean start() {
      return save();
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  public abstract static class Job {
    public boolean run() {
      return step();
    }

    public abstract boolean step();
  }

  @Service
  public static class Writing extends Job {
    @Override
    @Transactional
    public boolean step() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Reading extends Job {
    @Override
    public boolean step() {
      return true;
    }
  }

  @Service
  public static class Jobs {
    @Autowired Writing writing;
    @Autowired Reading reading;

    @Transactional
    public boolean write() {
      return writing.run();
    }

    public boolean read() {
      return reading.run();
    }
  }

  @Service
  public static class Rows {
    @Autowired JdbcTemplate jdbc;

    public boolean start() {
      return jdbc.queryForObject("select 1", (row, index) -> save());
    }

    @Transactional
    public boolean save() {
      return isActualTransactionActive();
    }
  }

  public static class Loader {
    public static boolean loaded;

    @Transactional
    public void load() {
      loaded = isActualTransactionActive();
    }
  }

  @Configuration
  static class Loaders {
    @Bean(initMethod = "load")
    Loader loader() {
      return new Loader();
    }
  }
}
