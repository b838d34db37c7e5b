package app

import org.junit.jupiter.api.Test

class FareTest {
  @Test suspend fun waits() { Log.note("waits") }

  @Test fun blocks() = kotlinx.coroutines.runBlocking { Log.note("blocks") }
}
