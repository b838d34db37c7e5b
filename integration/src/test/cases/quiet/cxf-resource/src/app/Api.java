package app;

import org.apache.cxf.endpoint.Server;
import org.apache.cxf.jaxrs.JAXRSServerFactoryBean;

public class Api {
  public static Server start() {
    JAXRSServerFactoryBean factory = new JAXRSServerFactoryBean();
    factory.setResourceClasses(Office.class);
    factory.setAddress("local://api");
    return factory.create();
  }
}
