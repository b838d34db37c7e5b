package app;

public record Shop(Runnable job) {}
