package app

import jakarta.validation.Constraint
import jakarta.validation.Payload
import jakarta.validation.Valid
import jakarta.validation.Validator
import jakarta.validation.constraints.NotBlank

data class Signup(@NotBlank val name: String, val age: Int = 0)

data class Login(@field:NotBlank val name: String)

data class Reset(@param:NotBlank @get:NotBlank val name: String)

class Order(@Valid val login: Login)

interface Named {
  @get:NotBlank val name: String
}

class Pet(@NotBlank override val name: String) : Named

class Checked(@NotBlank val name: String)

@NotBlank
@Constraint(validatedBy = [])
annotation class Slug(
  val message: String = "slug",
  val groups: Array<kotlin.reflect.KClass<*>> = [],
  val payload: Array<kotlin.reflect.KClass<out Payload>> = [],
)

class Page {
  @Slug val path: String = ""
}

fun refuses(validator: Validator, name: String): Boolean =
  validator.forExecutables().validateConstructorParameters(Checked::class.java.getConstructor(String::class.java), arrayOf(name)).isNotEmpty()
