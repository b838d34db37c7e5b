package app.boot;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;

@Configuration
@ComponentScan(
    basePackages = "app.plug*",
    includeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Plugin"))
public class Plugins {}
