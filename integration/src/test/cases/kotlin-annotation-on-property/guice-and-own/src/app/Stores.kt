package app

import com.google.inject.AbstractModule
import com.google.inject.Provides
import jakarta.inject.Inject
import jakarta.inject.Named
import kotlin.reflect.full.findAnnotation
import kotlin.reflect.full.memberProperties

class Store(val name: String)

class Stores : AbstractModule() {
  @Provides fun main() = Store("main")
  @Provides @Named("spare") fun spare() = Store("spare")
}

class Backup {
  @Inject @Named("spare") lateinit var plain: Store
  @Inject @field:Named("spare") lateinit var targeted: Store
  @set:Inject @Named("spare") var set: Store? = null
  @Inject @get:Named("spare") lateinit var got: Store
}

class Archive @Inject constructor(@Named("spare") val store: Store)

class Depot @Inject constructor(@field:Named("spare") val store: Store)

annotation class Secret

annotation class Shown

class Login(@Secret val password: String, @field:Secret val pin: String) {
  @Secret val token = "t"
  @Shown val name = "n"
}

fun secrets() = Login::class.java.declaredFields.filter { it.isAnnotationPresent(Secret::class.java) }.map { it.name }

fun shown() = Login::class.memberProperties.filter { it.findAnnotation<Shown>() != null }.map { it.name }

annotation class Setting

class Options {
  companion object {
    @Setting val colour = "red"
  }
}

fun settings() = Options::class.java.declaredFields.filter { field -> field.annotations.any { it.annotationClass == Setting::class } }.map { it.name }
