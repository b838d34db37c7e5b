import app.*;

public class Truth {
  public static void main(String[] args) throws Exception {
    String faults = Booking.faults();
    say(faults.contains("guests"), "app.Booking#guests");
    say(faults.contains("rooms"), "app.Booking#rooms");
    say(faults.contains("nights"), "app.Booking#nights");
    say(faults.contains("=name"), "app.Booking#name");
    if (faults.contains("=note")) throw new AssertionError("a bare @Size rejects the empty text");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
