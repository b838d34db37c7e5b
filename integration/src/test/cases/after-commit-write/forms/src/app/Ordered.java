package app;

public record Ordered() {}
