package app;

import com.mongodb.client.*;
import java.util.Set;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.mongodb.config.AbstractMongoClientConfiguration;

@Configuration
public class Mongo extends AbstractMongoClientConfiguration {
  @Value("${spring.data.mongodb.uri}") String uri;

  @Override protected String getDatabaseName() { return "shop"; }
  @Override public MongoClient mongoClient() { return MongoClients.create(uri); }
  @Override protected Set<Class<?>> getInitialEntitySet() { return Set.of(Member.class); }
}
