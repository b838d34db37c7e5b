package app

import kotlinx.coroutines.runBlocking
import org.springframework.cache.annotation.Cacheable
import org.springframework.stereotype.Service

class Plain(val text: String)

data class Words(val words: Array<String>)

data class Phrase(val text: String)

object All

@Service
class Shop {
  @Cacheable("plain") fun byPlain(key: Plain, page: Int = 1): Any = Any()

  @Cacheable("words") fun byWords(key: Words): Any = Any()

  @Cacheable("phrase") fun byPhrase(key: Phrase): Any = Any()

  @Cacheable("object") fun byObject(key: All): Any = Any()

  @Cacheable("suspending") suspend fun suspending(text: String): Any = Any()
}

@Service
class Front(private val shop: Shop) {
  fun plain() = shop.byPlain(Plain("tea"))

  fun words() = shop.byWords(Words(arrayOf("tea")))

  fun phrase() = shop.byPhrase(Phrase("tea"))

  fun all() = shop.byObject(All)

  suspend fun listed() = listOf(shop.suspending("tea"))

  fun suspending() = runBlocking { listed()[0] }
}
