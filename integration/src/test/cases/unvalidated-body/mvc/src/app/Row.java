package app;

import jakarta.validation.constraints.Min;

public record Row(@Min(1) int count) {}
