package app;


public @interface Plugin {}
