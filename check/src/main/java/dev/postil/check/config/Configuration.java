package dev.postil.check.config;

import dev.postil.check.model.Application;
import java.util.List;

/**
 * The keys that the application's files and code set. The environment of a deployment may set any
 * key too, and is not known.
 */
public final class Configuration {
  private final Layers layers;

  private Configuration(Application app) {
    layers = new Layers(app);
    // Each may name the files of the next.
    new CodeSettings(app, layers).read();
    BootFiles.read(app.classPath(), layers);
    new PropertySources(app, layers).read();
  }

  public static Configuration of(Application app) {
    return app.model(Configuration.class, Configuration::new);
  }

  /**
   * The settings of a key under any relaxed spelling: the one that wins under all profiles first,
   * if there is one, and then the one that wins under each profile that overrides it.
   */
  public List<Setting> settings(String key) {
    return layers.settings(Keys.uniform(key));
  }

  /** The {@link #settings} of a key and of all keys below it. */
  public List<Setting> under(String prefix) {
    String key = Keys.uniform(prefix);
    return layers.keys().stream()
        .filter(each -> key.isEmpty() || each.equals(key) || each.startsWith(key + "."))
        .flatMap(each -> layers.settings(each).stream())
        .toList();
  }

  /** Why some configuration may be unseen. While there is a reason, an absent key is unknown. */
  public List<String> doubts() {
    return layers.doubts();
  }
}
