package app;

import jakarta.validation.constraints.Max;

public record Room(@Max(value = 9, groups = Groups.Strict.class) int seats) {}
