package dev.postil.report.html;

import dev.postil.check.Explanation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings of the map: what an annotation belongs to, by its package. */
final class Frameworks {
  /**
   * Each name with the starts of its packages, where {@code javax} counts as {@code jakarta}. The
   * longest start wins.
   */
  private static final String TABLE =
      """
      Java: java. jdk. jakarta.annotation.processing.
      Kotlin: kotlin. org.jetbrains.annotations.
      Spring: org.springframework.
      Spring Boot: org.springframework.boot.
      Spring Data: org.springframework.data.
      Spring Web: org.springframework.web. org.springframework.format.
      Caching: org.springframework.cache. jakarta.cache.
      Scheduling and async: org.springframework.scheduling.
      Resilience: org.springframework.retry. org.springframework.resilience. io.github.resilience4j.
      Security: org.springframework.security. jakarta.annotation.security.
      Transactions: org.springframework.transaction. jakarta.transaction.
      Bean Validation: jakarta.validation. org.hibernate.validator. org.springframework.validation.
      JPA and Hibernate: jakarta.persistence. org.hibernate.
      Injection and life cycle: jakarta.inject. jakarta.annotation. jakarta.enterprise. com.google.inject.
      Jakarta REST: jakarta.ws.rs.
      JAXB: jakarta.xml.bind.
      Jackson: com.fasterxml.jackson. tools.jackson.
      Gson: com.google.gson.
      AspectJ: org.aspectj.
      MyBatis: org.apache.ibatis. org.mybatis.
      Quarkus: io.quarkus.
      Lombok: lombok.
      API documentation: io.swagger. springfox. org.springdoc. org.eclipse.microprofile.openapi.
      JUnit: org.junit.
      TestNG: org.testng.
      Mockito: org.mockito.
      Spring Test: org.springframework.test. org.springframework.boot.test. org.springframework.security.test.
      """;

  private final NavigableMap<String, String> byStart = new TreeMap<>();
  private final Map<String, String> byType = new HashMap<>();
  private final Set<String> ownElements;

  Frameworks(List<Explanation> uses) {
    ownElements = uses.stream().map(Explanation::element).collect(Collectors.toSet());
    TABLE
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(
            row -> Stream.of(row[1].split(" ", -1)).forEach(start -> byStart.put(start, row[0])));
  }

  /** An annotation that the table lacks stands under its package. */
  String of(String annotation) {
    return byType.computeIfAbsent(
        annotation,
        type ->
            ownElements.contains(type)
                ? "The application's own"
                : byStart.descendingMap().entrySet().stream()
                    .filter(
                        row -> type.replaceFirst("^javax\\.", "jakarta.").startsWith(row.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(type.replaceFirst("(\\.annotations?)?\\.[^.]*$", "")));
  }
}
