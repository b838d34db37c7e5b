package app;

public class Item {}
