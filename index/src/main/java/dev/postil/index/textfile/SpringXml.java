package dev.postil.index.textfile;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists what a file of Spring bean definitions declares, without its values, which may be secret.
 * It only looks at start tags, so it needs no XML module and reads no entity or schema.
 */
public final class SpringXml {
  private static final String SCHEMAS = "http://www.springframework.org/schema/";
  private static final Pattern START_TAG =
      Pattern.compile("<(?:([\\w.-]++):)?([\\w.-]++)([^<>]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<![\\w:.-])([\\w:.-]++)\\s*+=\\s*+[\"']([^\"']*+)");

  private SpringXml() {}

  /**
   * Returns facts such as {@code task:annotation-driven}, {@code tx:annotation-driven
   * mode=aspectj}, {@code class=org.springframework.Name} and {@code import=other.xml}.
   */
  public static Set<String> facts(String xml) {
    Set<String> facts = new TreeSet<>(Set.of("beans:beans"));
    Map<String, String> namespaces = new HashMap<>();
    for (Matcher tag = START_TAG.matcher(withoutComments(xml)); tag.find(); ) {
      Map<String, String> attributes = new HashMap<>();
      for (Matcher each = ATTRIBUTE.matcher(tag.group(3)); each.find(); ) {
        attributes.put(each.group(1), each.group(2).strip());
        if (each.group(1).startsWith("xmlns") && each.group(2).startsWith(SCHEMAS)) {
          namespaces.put(each.group(1), each.group(2).substring(SCHEMAS.length()));
        }
      }
      String declaration = tag.group(1) == null ? "xmlns" : "xmlns:" + tag.group(1);
      String element = namespaces.getOrDefault(declaration, "beans") + ":" + tag.group(2);
      facts.add(element);
      if ("aspectj".equals(attributes.get("mode"))) {
        facts.add(element + " mode=aspectj");
      }
      if (attributes.getOrDefault("class", "").startsWith("org.springframework.")) {
        facts.add("class=" + attributes.get("class"));
      }
      if (tag.group(2).equals("import")) {
        facts.add("import=" + fileName(attributes.getOrDefault("resource", "")));
      }
    }
    return facts;
  }

  /** The last part of a location, or {@code ?} if it is not on the class path. */
  public static String fileName(String location) {
    boolean elsewhere =
        location.contains("${") || (location.contains(":") && !location.startsWith("classpath"));
    return elsewhere
        ? "?"
        : location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf(':')) + 1);
  }

  private static String withoutComments(String xml) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int start = xml.indexOf("<!--"); start >= 0; start = xml.indexOf("<!--", from)) {
      text.append(xml, from, start);
      int end = xml.indexOf("-->", start);
      from = end < 0 ? xml.length() : end;
    }
    return text.append(xml, from, xml.length()).toString();
  }
}
