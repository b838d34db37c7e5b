package app;

import jakarta.validation.constraints.Max;

public record Pool(@Max(9) int size) {}
