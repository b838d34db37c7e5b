import app.*;
import org.hibernate.Session;

public class Truth {
  public static void main(String[] args) throws Exception {
    Session session = open(Invoice.class, Receipt.class, Refund.class, Realm.class, Coupon.class);
    say(has(session, "INVOICE", "GROSS"), "app.Invoice#getTotal");
    say(has(session, "INVOICE", "VAT"), "app.Invoice#getTax");
    say(!has(session, "INVOICE", "NET"), "app.Invoice#getNet");
    say(!has(session, "INVOICE", "DRAFT"), "app.Invoice#getDraft");
    say(has(session, "INVOICE", "DUE"), "app.Invoice#getDays|app.Invoice#days");
    say(has(session, "INVOICE", "TOWN"), "app.Place#getCity");
    say(has(session, "RECEIPT", "GROSS"), "app.Receipt#total");
    say(has(session, "RECEIPT", "VAT"), "app.Receipt#tax");
    say(!has(session, "RECEIPT", "CACHE"), "app.Receipt#cache");
    say(!has(session, "RECEIPT", "DRAFT"), "app.Receipt#draft");
    say(has(session, "REFUND", "GROSS"), "app.Refund#getTotal");
    say(has(session, "REALM", "CODE"), "app.Realm#id");
    say(has(session, "REALM", "TITLE"), "app.Realm#name");
    say(has(session, "COUPON", "CENTS"), "app.Coupon#setWorth");
    say(has(session, "COUPON", "SERIAL"), "app.Coupon#getCode");
    say(has(session, "COUPON", "SPENT"), "app.Coupon#isUsed");
    session.getSessionFactory().close();
  }

  static boolean has(Session session, String table, String column) {
    String query = "select data_type from information_schema.columns where table_name = ?1 and column_name = ?2";
    return !session.createNativeQuery(query, String.class).setParameter(1, table).setParameter(2, column).list().isEmpty();
  }

  static Session open(Class<?>... entities) {
    var configuration = new org.hibernate.cfg.Configuration()
        .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + java.util.UUID.randomUUID())
        .setProperty("hibernate.hbm2ddl.auto", "create");
    for (Class<?> entity : entities) configuration.addAnnotatedClass(entity);
    return configuration.buildSessionFactory().openSession();
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
