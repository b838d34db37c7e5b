package app;

public class Line extends Counted {}
