package app;

import org.springframework.context.annotation.PropertySource;

@PropertySource("classpath:more.yml")
public class More {}
