package app;

import jakarta.validation.constraints.NotBlank;

public record Refund(@NotBlank String item) {}
