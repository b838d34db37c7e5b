package app;

import jakarta.validation.constraints.NotNull;

public record Signup(@org.jetbrains.annotations.NotNull String name, @NotNull @org.jetbrains.annotations.NotNull String mail) {}
