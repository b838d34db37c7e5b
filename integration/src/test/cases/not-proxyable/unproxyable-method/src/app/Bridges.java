package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A call through the generic interface meets the bridge, which the proxy overrides. One on the class does not. */
public final class Bridges {
  public interface Sink<T> {
    boolean save(T value);
  }

  @Service
  public static class Texts implements Sink<String> {
    @Override
    @Transactional
    public final boolean save(String value) {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Numbers implements Sink<Integer> {
    @Override
    @Transactional
    public final boolean save(Integer value) {
      return isActualTransactionActive();
    }
  }

  @Service
  public static class Writer {
    @Autowired Sink<String> sink;
    @Autowired Numbers numbers;

    public boolean count() {
      return numbers.save(1);
    }

    public boolean write() {
      return sink.save("tea");
    }
  }
}
