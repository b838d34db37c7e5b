package app;

public record Request<T>(T data) {}
