package app;

public class Fax extends Mailer {}
