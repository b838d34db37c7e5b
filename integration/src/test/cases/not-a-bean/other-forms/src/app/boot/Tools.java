package app.boot;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;

@Configuration
@ComponentScan(
    value = "app.tools",
    excludeFilters = @ComponentScan.Filter(type = FilterType.ASPECTJ, pattern = "app..Old*"))
public class Tools {
  final Kept kept = new Kept();

  Forgotten forgotten() {
    return new Forgotten();
  }
}
