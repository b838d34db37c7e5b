package app;

public @interface Masked {}
