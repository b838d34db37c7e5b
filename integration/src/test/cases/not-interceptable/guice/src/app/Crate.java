package app;


public class Crate extends Box {}
