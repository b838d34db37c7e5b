package app;

import jakarta.validation.constraints.NotBlank;

public record Order(@NotBlank String item) {}
