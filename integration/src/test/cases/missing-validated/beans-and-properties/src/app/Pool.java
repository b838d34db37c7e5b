package app;

import jakarta.validation.constraints.Max;
import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("pool")
public record Pool(@Max(9) int size) {}
