package app;


@Hot
public abstract class Heater {}
