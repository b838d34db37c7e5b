package app;

import jakarta.validation.constraints.NotBlank;

public record Tag(@NotBlank String text) {}
