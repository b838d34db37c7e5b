package app;

import jakarta.validation.constraints.Size;

public record Question(@Size(min = 3) String text) {}
