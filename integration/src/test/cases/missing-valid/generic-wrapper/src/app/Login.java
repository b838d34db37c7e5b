package app;

import jakarta.validation.constraints.NotBlank;

public record Login(@NotBlank String name) {}
