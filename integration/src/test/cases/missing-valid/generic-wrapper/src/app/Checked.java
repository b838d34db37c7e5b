package app;

import jakarta.validation.Valid;

public record Checked<T>(@Valid T data) {}
