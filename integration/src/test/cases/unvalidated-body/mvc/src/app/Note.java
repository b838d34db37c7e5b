package app;

import jakarta.validation.constraints.NotBlank;

public record Note(@NotBlank String text) {}
