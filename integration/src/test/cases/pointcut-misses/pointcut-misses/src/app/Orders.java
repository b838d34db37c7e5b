package app;

import org.springframework.stereotype.Service;

/** Its method is declared with a type variable, two interfaces up. */
@Service
public class Orders implements OrderStore {
  @Override
  public void delete(String order) {}
}

interface OrderStore extends Store<String> {}

interface Store<T> {
  void delete(T item);
}
