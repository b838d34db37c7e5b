package app;

public class Pager extends Mailer {}
