package app

import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.stereotype.Service
import org.springframework.transaction.annotation.Transactional
import org.springframework.transaction.support.TransactionSynchronizationManager.isActualTransactionActive

@SpringBootApplication class App

@Service
class Orders {
  fun placeAll() = place()

  @Transactional fun place(count: Int = 1) = isActualTransactionActive()
}

@Service
class Stock {
  fun countAll() = listOf("tea").stream().allMatch { count(it) }

  @Transactional fun count(item: String) = isActualTransactionActive()
}

/** Another bean calls it with the default argument, and so through the proxy. */
@Service
class Ledger {
  @Transactional fun post(amount: Int = 1) = isActualTransactionActive()
}

@Service
class Clerk {
  @Autowired lateinit var ledger: Ledger

  fun work() = ledger.post()
}

@Service
class Shelves {
  fun fillAll(): Boolean {
    val step = ::fill
    return step()
  }

  @Transactional fun fill() = isActualTransactionActive()
}
