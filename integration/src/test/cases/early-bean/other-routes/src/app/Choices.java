package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Primary;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Processors that choose among beans, fetch them, or are made too early or late to matter. */
public final class Choices {
  interface Store<T> {}

  interface Sink {}

  @Service
  public static class Texts implements Store<String> {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Numbers implements Store<Integer> {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service("fast")
  public static class Fast implements Sink {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service
  @Primary
  public static class Slow implements Sink {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Provided {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service("named")
  public static class Named {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service("awaited")
  public static class Awaited {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Spared {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Late {
    @Transactional
    public boolean add() {
      return isActualTransactionActive();
    }
  }

  @Component
  @DependsOn("awaited")
  static class Chooser implements BeanPostProcessor, Ordered {
    @Autowired Store<String> store;
    @Autowired ApplicationContext context;

    Chooser(@Qualifier("fast") Sink sink, ObjectProvider<Provided> provided) {
      provided.getObject();
    }

    @PostConstruct
    void start() {
      context.getBean("named");
    }

    @Override
    public int getOrder() {
      return 0;
    }
  }

  @Component
  public static class First implements BeanPostProcessor, PriorityOrdered {
    @Autowired public Spared spared;

    @Override
    public int getOrder() {
      return 0;
    }
  }

  /** It has no order, and Spring makes no configuration just to ask a factory for its type. */
  static class Filters implements BeanPostProcessor, FactoryBean<Object> {
    @Override
    public StringBuilder getObject() {
      return new StringBuilder();
    }

    @Override
    public Class<?> getObjectType() {
      return StringBuilder.class;
    }
  }

  @Configuration
  static class Factories {
    @Bean
    Filters filters(Late late) {
      return new Filters();
    }
  }
}
