package app;

import jakarta.validation.constraints.Min;

public record Line(@Min(1) int count) {}
