package app;

import jakarta.validation.constraints.NotBlank;

public record Signup(@NotBlank String name) {}
