package dev.postil

import java.util.concurrent.TimeUnit
import kotlin.reflect.KClass
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNotEquals
import org.junit.jupiter.api.Test

/** Kotlin can construct annotations, with classes that its own compiler writes. */
class KotlinInstancesTest {
    annotation class Label(val value: String)

    annotation class Task(
        val name: String,
        val weight: Float = Float.NaN,
        val type: KClass<*> = Any::class,
        val unit: TimeUnit = TimeUnit.DAYS,
        val ports: IntArray = [80],
        val labels: Array<Label> = [],
    )

    annotation class Tree(val name: String, vararg val children: Tree)

    private annotation class Secret(val `odd name`: Int)

    @Test
    fun `equals Kotlin's instance with defaults`() {
        assertInterchangeable(Task("a"), Annotations.of(Task::class.java, mapOf("name" to "a")))
    }

    @Test
    fun `equals Kotlin's instance with every member set`() {
        val kotlins = Task("a", -0f, String::class, TimeUnit.HOURS, intArrayOf(1), arrayOf(Label("x")))
        val ours =
            Annotations.builder(Task::class.java)
                .set(Task::name, "a")
                .set(Task::weight, -0f)
                .set("type", String::class.java)
                .set(Task::unit, TimeUnit.HOURS)
                .set(Task::ports, 1)
                .set(Task::labels, listOf(Label("x")))
                .build()
        assertInterchangeable(kotlins, ours)

        val other = Annotations.toBuilder(kotlins).set("weight", 0f).build()
        assertNotEquals(kotlins, other)
        assertNotEquals(other, kotlins)
    }

    @Test
    fun `equals Kotlin's instance of a Java annotation`() {
        assertInterchangeable(
            SubtypeOf(Number::class),
            Annotations.ofValue(SubtypeOf::class.java, Number::class.java),
        )
    }

    @Test
    fun `makes an annotation with a member of its own type`() {
        val kotlins = Tree("root", Tree("leaf"))
        val ours = Annotations.toBuilder(kotlins).build()
        assertInterchangeable(kotlins, ours)
        assertEquals("leaf", ours.children.single().name)
    }

    @Test
    fun `makes a private annotation with a name that Java cannot spell`() {
        assertInterchangeable(Secret(1), Annotations.of(Secret::class.java, mapOf("odd name" to 1)))
    }

    private fun assertInterchangeable(kotlins: Annotation, ours: Annotation) {
        assertEquals(kotlins, ours)
        assertEquals(ours, kotlins)
        assertEquals(kotlins.hashCode(), ours.hashCode())
    }
}
