package app;

import jakarta.validation.constraints.NotBlank;

public record Form(@NotBlank String text) {}
