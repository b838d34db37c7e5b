package app;

import javax.validation.constraints.Min;

public record Line(@Min(1) int count) {}
