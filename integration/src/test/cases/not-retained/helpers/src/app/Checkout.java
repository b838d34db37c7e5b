package app;


@UseCase
@Plugin
public class Checkout {}
