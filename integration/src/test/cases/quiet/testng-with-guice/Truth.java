import app.ShopTest;
import org.testng.TestNG;

public class Truth {
  public static void main(String[] args) {
    TestNG testng = new TestNG(false);
    testng.setVerbose(0);
    testng.setTestClasses(new Class<?>[] {ShopTest.class});
    testng.run();
    System.out.println((ShopTest.wasInjected ? "works " : "dead ") + "app.ShopTest#shop");
  }
}
