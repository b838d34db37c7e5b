@file:OptIn(ExperimentalUnsignedTypes::class)

package dev.postil

import kotlin.reflect.KClass
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test

/** Kotlin wraps some members' values before a property reference returns them. */
class KotlinMemberReferencesTest {
    annotation class Codec(val type: KClass<*> = Any::class, val others: Array<KClass<*>> = [])

    annotation class Sizes(
        val byte: UByte,
        val short: UShort,
        val int: UInt,
        val long: ULong,
        val bytes: UByteArray,
        val shorts: UShortArray,
        val ints: UIntArray,
        val longs: ULongArray,
    )

    @Test
    fun `names a class member and an array of classes`() {
        val codec =
            Annotations.builder(Codec::class.java)
                .set(Codec::type, String::class.java)
                .set(Codec::others, listOf(Number::class.java))
                .build()
        assertEquals(Codec(String::class, arrayOf(Number::class)), codec)
    }

    @Test
    fun `names the members of a Java annotation`() {
        val bound = Annotations.builder(SubtypeOf::class.java).set(SubtypeOf::value, Number::class.java)
        assertEquals(SubtypeOf(Number::class), bound.build())

        val alias = Annotations.builder(AliasFor::class.java).set(AliasFor::value, "a").set({ it.value }, "b")
        assertEquals("b", alias.build().value)
    }

    @Test
    fun `names unsigned members`() {
        val sizes =
            Annotations.builder(Sizes::class.java)
                .set(Sizes::byte, 1)
                .set(Sizes::short, 2)
                .set(Sizes::int, UInt.MAX_VALUE.toInt())
                .set(Sizes::long, 4)
                .set(Sizes::bytes, 5)
                .set(Sizes::shorts, 6)
                .set(Sizes::ints, 7)
                .set(Sizes::longs, 8)
                .build()
        assertEquals(
            "1 2 4294967295 4 5 6 7 8",
            with(sizes) { "$byte $short $int $long ${bytes[0]} ${shorts[0]} ${ints[0]} ${longs[0]}" },
        )
    }

    @Test
    fun `refuses a wrapper around another value`() {
        assertRefused(Sizes::class) { it.int + 1u }
        assertRefused(Sizes::class) { it.int.toULong() }
        assertRefused(Sizes::class) { it.ints + 1u }
        assertRefused(Codec::class) { it.type.java.superclass.kotlin }
        assertRefused(Codec::class) { it.others.copyOfRange(0, 0) }
    }

    private fun <A : Annotation> assertRefused(type: KClass<A>, function: (A) -> Any) {
        val error =
            assertThrows(IllegalArgumentException::class.java) { Annotations.builder(type.java).set(function, 1) }
        assertTrue(error.message!!.endsWith("or name the member by a string"), error.message)
    }
}
