package app;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;

@Configuration
@org.springframework.context.annotation.Profile("pool")
@EnableConfigurationProperties(Pool.class)
public class Pooling {}
