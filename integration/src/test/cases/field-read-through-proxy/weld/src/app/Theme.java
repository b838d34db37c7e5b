package app;

public class Theme {}
