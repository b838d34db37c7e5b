import app.*;
import org.hibernate.Session;

public class Truth {
  public static void main(String[] args) throws Exception {
    Session session = open(Parcel.class);
    say(has(session, "PARCEL", "GRAMS"), "app.Parcel#weight");
    say(has(session, "PARCEL", "TOTAL"), "app.Parcel#count");
    say(has(session, "PARCEL", "MM"), "app.Parcel#width");
    say(!has(session, "PARCEL", "CACHE"), "app.Parcel#cache");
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
