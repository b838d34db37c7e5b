import app.App;
import java.util.List;

public class Truth {
  public static void main(String[] args) {
    App.main(args);
    for (String member : List.of("Till#clock", "Till#open", "Till#start", "Till#setTimer", "Scale#tare", "scanned.Door#on",
        "Safe#clock", "Drawer#setClock", "Drawer#unlock", "Drawer#setURL")) {
      System.out.println((App.RAN.contains("app." + member) ? "works app." : "dead app.") + member);
    }
  }
}
