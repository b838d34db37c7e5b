package app.boot;

public class Ear implements Hearing {}
