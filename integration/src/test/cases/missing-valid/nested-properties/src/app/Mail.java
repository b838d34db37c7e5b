package app;

import jakarta.validation.constraints.Max;

public record Mail(@Max(9) int port) {}
