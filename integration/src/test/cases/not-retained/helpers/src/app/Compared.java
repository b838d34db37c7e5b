package app;

public @interface Compared {}
