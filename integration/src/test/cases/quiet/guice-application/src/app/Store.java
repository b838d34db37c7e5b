package app;

public interface Store {}
