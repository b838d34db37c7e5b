package dev.postil.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs programs in this JVM, each in a class loader of its own below one that holds its libraries.
 * Programs with the same libraries share that one, since loading a framework's classes takes
 * several times as long as starting it.
 *
 * <p>One program runs at a time, as each has the standard streams and system properties to itself.
 */
public final class Framework {
  private static final int KEPT_LOADERS = 12;
  private static final String TOMCAT_URLS =
      "org.apache.catalina.webresources.TomcatURLStreamHandlerFactory";

  /** By their jars, the least recently used first. */
  private static final Map<List<Path>, ClassLoader> LOADERS = new LinkedHashMap<>(16, 1, true);

  private Framework() {}

  /**
   * Runs a main class from these folders.
   *
   * @return both of its streams in {@code out}; if it threw, status 1 and the trace in {@code err}
   */
  public static synchronized Processes.Result run(
      List<Path> folders, List<Path> libraries, String mainClass, String... arguments) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    Properties properties = (Properties) System.getProperties().clone();
    List<Path> classPath = Stream.concat(folders.stream(), libraries.stream()).toList();
    // Weld loads an application's classes with its own class loader.
    boolean shares =
        libraries.stream().noneMatch(jar -> jar.getFileName().toString().startsWith("weld-"));
    try (URLClassLoader own =
        shares
            ? loaderOf(folders, sharedLoader(libraries))
            : loaderOf(classPath, ClassLoader.getPlatformClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(System.out);
      System.setProperty("java.class.path", Processes.join(classPath));
      FutureTask<Object> main = new FutureTask<>(() -> start(own, mainClass, arguments));
      Thread thread = new Thread(null, main, "main", 0, /* inheritThreadLocals= */ false);
      thread.setContextClassLoader(own);
      thread.setDaemon(true);
      thread.start();
      main.get(10, MINUTES);
      return new Processes.Result(0, printed.toString(UTF_8), "");
    } catch (ExecutionException | TimeoutException e) {
      ByteArrayOutputStream trace = new ByteArrayOutputStream();
      e.printStackTrace(new PrintStream(trace, true, UTF_8));
      return new Processes.Result(1, printed.toString(UTF_8), trace.toString(UTF_8));
    } catch (IOException | ReflectiveOperationException | InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      System.setOut(out);
      System.setErr(err);
      System.setProperties(properties);
    }
  }

  /** Does work that needs the standard streams or sets system properties, while no program runs. */
  public static synchronized void between(Executable work) {
    assertDoesNotThrow(work);
  }

  private static Object start(ClassLoader own, String mainClass, String[] arguments)
      throws ReflectiveOperationException {
    // DriverManager looks for drivers only once in a JVM. Each registers when it is loaded.
    ServiceLoader.load(Driver.class, own).forEach(driver -> {});
    Method main = own.loadClass(mainClass).getMethod("main", String[].class);
    main.setAccessible(true);
    return main.invoke(null, (Object) arguments);
  }

  private static ClassLoader sharedLoader(List<Path> jars) throws ReflectiveOperationException {
    ClassLoader loader = LOADERS.get(jars);
    if (loader == null) {
      loader = loaderOf(jars, ClassLoader.getPlatformClassLoader());
      // A JVM has one factory of URL handlers, which each Tomcat would claim.
      if (loader.getResource(TOMCAT_URLS.replace('.', '/') + ".class") != null) {
        loader.loadClass(TOMCAT_URLS).getMethod("disable").invoke(null);
      }
      LOADERS.put(jars, loader);
      if (LOADERS.size() > KEPT_LOADERS) {
        LOADERS.remove(LOADERS.keySet().iterator().next());
      }
    }
    return loader;
  }

  public static URLClassLoader loaderOf(List<Path> classPath, ClassLoader parent) {
    URL[] urls = new URL[classPath.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = classPath.get(i).toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls, parent);
  }
}
