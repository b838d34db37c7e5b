package app;


public class Desk {
  Mailer mailer;
}
