package app;

import static org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Provided {
  @Autowired private ObjectProvider<Provided> self;

  public boolean all() {
    return self.getObject().one();
  }

  @Transactional
  public boolean one() {
    return isActualTransactionActive();
  }
}
