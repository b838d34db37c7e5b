package app;

public abstract class Middle extends Contract {}
