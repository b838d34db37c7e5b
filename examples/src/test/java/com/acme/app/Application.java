package com.acme.app;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import com.acme.Inject;
import java.lang.annotation.Retention;

/** What the examples of scanning at start-up look for. */
public final class Application {
  private Application() {}

  @Retention(RUNTIME)
  public @interface Entity {
    String table() default "main";
  }

  @Retention(RUNTIME)
  public @interface Job {}

  @Job
  @Retention(RUNTIME)
  public @interface Nightly {}

  @Retention(RUNTIME)
  public @interface Handler {}

  @Retention(RUNTIME)
  public @interface Secured {}

  public interface Plugin {}

  public interface Exporter extends Plugin {}

  public abstract static class BasePlugin implements Plugin {}

  @Job
  public static class Finder extends BasePlugin {
    @Inject Customer customer;

    @Handler
    public void find() {}

    /** It needs an outer instance. */
    public class Page implements Plugin {
      public Customer owner() {
        return customer;
      }
    }
  }

  public static class FuzzyFinder extends Finder {}

  @Nightly
  @Secured
  public static class Backup implements Exporter {
    @Inject Invoice latest;

    @Handler
    public void restore() {}
  }

  @Entity
  public static class Customer {}

  @Entity(table = "invoices")
  public static class Invoice {}
}
