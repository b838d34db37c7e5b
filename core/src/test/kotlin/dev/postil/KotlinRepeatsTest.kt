package dev.postil

import kotlin.reflect.KClass
import kotlin.reflect.full.findAnnotations
import kotlin.reflect.jvm.javaMethod
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.ValueSource

class KotlinRepeatsTest {
    /** Kotlin adds a nested container and marks it. */
    @Repeatable annotation class Tag(val value: String)

    @JvmRepeatable(Roles::class) annotation class Role(val value: String)

    annotation class Roles(vararg val value: Role)

    /** Its container has the implicit one's name, but not the marker. */
    @JvmRepeatable(Note.Container::class)
    annotation class Note(val value: String) {
        annotation class Container(vararg val value: Note)
    }

    @Tag("a") class Single

    @Tag("a") @Tag("b") @Tag("a") class Repeated

    @Role("r") @Role("s") class Explicit

    @Note("n") @Note("m") class Unmarked

    @Tag("a") @Role("r") @Tag("b") @Note("n") @Role("s") class Mixed

    @Role("direct") @Roles(Role("r"), Role("s")) class Beside

    @Tag("f") @Tag("g") fun function(@Tag("p") @Tag("q") parameter: Int) = parameter

    @ParameterizedTest
    @ValueSource(classes = [Single::class, Repeated::class, Explicit::class, Unmarked::class, Mixed::class])
    fun `agrees with kotlin-reflect on a class`(type: Class<*>) {
        assertEquals(type.kotlin.annotations, listed(type.kotlin))
        assertEquals(type.kotlin.findAnnotations<Tag>(), Annotations.findAll(type, Tag::class.java))
        assertEquals(type.kotlin.findAnnotations<Role>(), Annotations.findAll(type, Role::class.java))
        assertEquals(type.kotlin.findAnnotations<Note>(), Annotations.findAll(type, Note::class.java))
    }

    @Test
    fun `flattens only the implicit container`() {
        assertEquals(listOf(Tag("a"), Tag("b"), Tag("a")), listed(Repeated::class))
        assertEquals(listOf(Roles(Role("r"), Role("s"))), listed(Explicit::class))
        assertEquals(listOf(Note.Container(Note("n"), Note("m"))), listed(Unmarked::class))
    }

    @Test
    fun `agrees with kotlin-reflect on a function and its parameter`() {
        val function = KotlinRepeatsTest::function
        val method = function.javaMethod!!
        assertEquals(listOf(Tag("f"), Tag("g")), Annotations.list(method))
        assertEquals(function.annotations, Annotations.list(method))
        assertEquals(function.parameters.last().annotations, Annotations.list(method.parameters[0]))
    }

    @Test
    fun `follows the JDK where a direct use stands beside an unmarked container`() {
        val found = Annotations.findAll(Beside::class.java, Role::class.java)
        assertEquals(listOf("direct", "r", "s"), found.map(Role::value))
        assertEquals(Beside::class.java.getAnnotationsByType(Role::class.java).toList(), found)
    }

    /** To Java, Kotlin's record of a class is one more annotation. */
    private fun listed(type: KClass<*>) = Annotations.list(type.java).filter { it !is Metadata }
}
