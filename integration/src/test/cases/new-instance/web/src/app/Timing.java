package app;

public class Timing extends Audit {}
