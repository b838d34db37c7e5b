package dev.postil.index.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/**
 * The names whose use in code a scan records, so that {@code check} can tell whether anything reads
 * an annotation or sets a feature up. Recording every name would double the index.
 *
 * <p>A saved index holds only what was tracked when it was made, and the rules conclude from what
 * is absent. So a new prefix needs a new index format.
 */
public final class TrackedFrameworkNames {
  private static final String[] JAKARTA = {
    "annotation.PostConstruct",
    "annotation.PreDestroy",
    "annotation.Resource",
    "annotation.security.",
    "inject.",
    "persistence.",
    "transaction.Transactional",
    "validation.",
    "ws.rs."
  };
  private static final String[] SPRING = {
    "boot.SpringApplication",
    "boot.builder.",
    "cache.annotation.",
    "cache.aspectj.",
    "context.annotation.AnnotationConfigApplicationContext",
    "context.support.ClassPathXml",
    "context.support.GenericXml",
    "resilience.",
    "retry.annotation.",
    "scheduling.annotation.",
    "scheduling.aspectj.",
    "security.access.",
    "security.authorization.method.",
    "security.config.annotation.method.",
    "transaction.annotation.",
    "transaction.aspectj.",
    "web.context.support.AnnotationConfig"
  };
  private static final String[] JUNIT = {
    "After", "Before", "ClassRule", "Ignore", "Rule", "Test", "jupiter.migrationsupport."
  };
  private static final String[] OTHERS = {
    "com.fasterxml.jackson.databind.annotation.",
    "tools.jackson.databind.annotation.",
    "spring.aop."
  };

  /** Most names differ from every prefix in their fifth byte, which ends the comparison at once. */
  private static final int KEY = 4;

  private static final byte[][][] PREFIXES_BY_KEY = new byte[128][0][];

  static {
    add("javax.", JAKARTA);
    add("jakarta.", JAKARTA);
    add("org.springframework.", SPRING);
    add("org.junit.", JUNIT);
    add("", OTHERS);
  }

  private TrackedFrameworkNames() {}

  private static void add(String start, String[] ends) {
    for (String end : ends) {
      byte[] prefix = start.concat(end).getBytes(ISO_8859_1);
      byte[][] old = PREFIXES_BY_KEY[prefix[KEY]];
      PREFIXES_BY_KEY[prefix[KEY]] = Arrays.copyOf(old, old.length + 1);
      PREFIXES_BY_KEY[prefix[KEY]][old.length] = prefix;
    }
  }

  /** Whether a text is a tracked name, as a binary name, an internal name or a descriptor. */
  public static boolean includes(byte[] bytes, int start, int length) {
    int end = start + length;
    int name = length > 0 && bytes[start] == 'L' ? start + 1 : start;
    if (end - name <= KEY || bytes[name + KEY] < 0) {
      return false;
    }
    for (byte[] prefix : PREFIXES_BY_KEY[bytes[name + KEY]]) {
      // Prefixes start alike, so the comparison runs backwards.
      int at = prefix.length <= end - name ? prefix.length - 1 : -2;
      while (at >= 0
          && (bytes[name + at] == prefix[at] || (bytes[name + at] == '/' && prefix[at] == '.'))) {
        at--;
      }
      if (at == -1) {
        return true;
      }
    }
    return false;
  }
}
