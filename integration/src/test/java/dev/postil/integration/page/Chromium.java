package dev.postil.integration.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium, driven through the few WebDriver commands that the tests need. */
final class Chromium implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern PORT = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final Process driver;
  private String address;

  static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Chromium(Path profile) throws IOException {
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    BufferedReader log = driver.inputReader();
    address =
        "http://127.0.0.1:"
            + log.lines()
                .map(PORT::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow()
                .group(1)
            + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // It does not start as root otherwise.
    }
    Map<String, ?> capabilities =
        Map.of(
            "goog:chromeOptions",
                Map.of("binary", onPath("chromium").orElseThrow().toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "ALL"));
    try {
      address +=
          "/"
              + send("POST", "", Map.of("capabilities", Map.of("alwaysMatch", capabilities)))
                  .get("sessionId")
                  .asText();
    } catch (RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  /** Loads a file afresh, even if it is the one that is open. */
  void open(Path file, String fragment) {
    send("POST", "/url", Map.of("url", "about:blank"));
    send("POST", "/url", Map.of("url", file.toUri() + fragment));
  }

  void emulate(int width, String colourScheme) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
  }

  private void devTools(String command, Map<String, ?> parameters) {
    send("POST", "/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** The value of an expression, once the page's timers have run. */
  JsonNode evaluate(String expression) {
    String script =
        "return new Promise(done => setTimeout(done, 20)).then(() => " + expression + ")";
    return send("POST", "/execute/sync", Map.of("script", script, "args", List.of()));
  }

  /** The texts of the visible elements that match. */
  List<String> texts(String selector) {
    List<String> texts = new ArrayList<>();
    evaluate(
            "[...document.querySelectorAll(`"
                + selector
                + "`)].filter(e => e.checkVisibility()).map(e => e.textContent.trim())")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  void focus(String selector) {
    evaluate("document.querySelector(`" + selector + "`).focus()");
  }

  void type(String keys) {
    List<Map<String, String>> strokes =
        keys.chars()
            .mapToObj(Character::toString)
            .flatMap(
                key ->
                    Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
            .toList();
    send(
        "POST",
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
  }

  /**
   * What the console got since the last call: errors of the script, and whatever the page's policy
   * blocked.
   */
  JsonNode console() {
    return send("POST", "/se/log", Map.of("type", "browser"));
  }

  private JsonNode send(String method, String path, Map<String, ?> body) {
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address + path))
              .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
              .build();
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() != 200) {
        throw new AssertionError(path + ": " + response.body());
      }
      return JSON.readTree(response.body()).get("value");
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", Map.of());
    } finally {
      driver.destroy();
    }
  }
}
