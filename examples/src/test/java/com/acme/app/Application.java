package com.acme.app;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import com.acme.Inject;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the examples of scanning at start-up look for. It has the classes on which scanners
 * disagree: ones that are not public, anonymous and local ones, and subtypes of the JDK's.
 */
public final class Application {
  private Application() {}

  @Retention(RUNTIME)
  public @interface Entity {
    String table() default "main";
  }

  @Inherited
  @Retention(RUNTIME)
  public @interface Job {}

  @Job
  @Retention(RUNTIME)
  public @interface Nightly {}

  @Retention(RUNTIME)
  public @interface Handler {}

  @Retention(RUNTIME)
  public @interface Secured {}

  @Secured
  @Retention(RUNTIME)
  public @interface AdminOnly {}

  @Entity(table = "archive")
  @Retention(RUNTIME)
  public @interface Archived {}

  @Handler
  @Retention(RUNTIME)
  public @interface Listener {}

  @Inject
  @Retention(RUNTIME)
  public @interface Autowired {}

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

  public static class Subscriber extends Customer {}

  @Archived
  public static class OldInvoice {}

  @Entity(table = "drafts")
  private static final class Draft {}

  @Job
  interface Scheduled {}

  static class Timer implements Scheduled {}

  @Job
  static class Cleaner implements Plugin, Consumer<String> {
    @Inject Draft draft;

    @Handler
    Cleaner() {}

    /** It has a bridge, to which javac copies the annotation. */
    @Handler
    @Override
    public void accept(String name) {}

    @Handler
    void sweep() {}

    @Listener
    void listen() {}
  }

  @AdminOnly
  protected static class Console implements Plugin {
    @Autowired Customer user;
  }

  public enum Format implements Exporter {
    CSV,
    PDF {
      @Override
      public String toString() {
        return "pdf";
      }
    }
  }

  /** It is a Runnable only by way of the JDK. */
  public static class Worker extends Thread {}

  static List<Plugin> builtIn() {
    @Job
    class Local implements Plugin {}
    return List.of(
        new Local(),
        new BasePlugin() {
          @Handler
          @Override
          public String toString() {
            return "anonymous";
          }
        });
  }
}
