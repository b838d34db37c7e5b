package app;

import jakarta.validation.constraints.NotBlank;

public record Pin(@NotBlank String text) {}
