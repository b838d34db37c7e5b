package app;

public record Code(String text) {}
