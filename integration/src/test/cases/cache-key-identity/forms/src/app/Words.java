package app;

public record Words(String[] words) {}
