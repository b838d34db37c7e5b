package app;

public class Clock {}
