package app;

public interface Term {}
