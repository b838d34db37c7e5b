package dev.postil.index.reading.kotlin

import kotlin.reflect.KClass

/** Says which parameter of the descriptor it stands on. */
@Target(AnnotationTarget.VALUE_PARAMETER)
annotation class At(val value: Int)

@Target(AnnotationTarget.VALUE_PARAMETER)
@Retention(AnnotationRetention.BINARY)
annotation class HiddenAt(val value: Int)

@Target(AnnotationTarget.TYPE)
annotation class TypeAt(val value: Int)

@Target(AnnotationTarget.TYPE, AnnotationTarget.TYPE_PARAMETER)
annotation class T(val value: Int)

@Repeatable
annotation class Tag(val value: String)

annotation class Tree(
    val children: Array<Tree> = [],
    val type: KClass<*> = Unit::class,
    val unsigned: UInt = 4000000000u,
    vararg val levels: DeprecationLevel = [DeprecationLevel.ERROR],
)

enum class Planet(@At(2) @HiddenAt(2) mass: @TypeAt(2) String, @At(3) moons: List<@TypeAt(3) String>) {
    EARTH("", listOf())
}

class Outer {
    inner class Inner(@At(1) @HiddenAt(1) other: @TypeAt(1) Outer, @At(2) names: List<@TypeAt(2) String>)

    fun capturing(captured: Long): Any {
        class Local(@At(2) @HiddenAt(2) name: @TypeAt(2) String) {
            override fun toString() = "" + captured + this@Outer
        }
        class Generic(@At(1) names: List<@TypeAt(1) String>) {
            override fun toString() = "" + captured
        }
        class Plain(@At(0) other: @TypeAt(0) Outer)
        class OnlyInConstructor(@At(1) name: @TypeAt(1) String) {
            val text = name + captured
        }
        return listOf(Local(""), Generic(listOf()), Plain(this), OnlyInConstructor(""))
    }

    fun @receiver:At(0) String.extension(@At(1) other: @TypeAt(1) String) = this + other

    suspend fun suspending(@At(0) name: @T(20) String) = name
}

@JvmRecord
data class Point(@param:At(0) val x: Int, @param:At(1) val y: Int)

@Tag("a")
@Tag("b")
@Tree([Tree(type = Array<String>::class), Tree([Tree()])])
abstract class Shapes<@T(1) A : @T(2) Comparable<@T(3) A>> : @T(4) Comparable<@T(5) String> {
    @get:Tag("getter")
    @field:Tag("field")
    @setparam:Tag("setter")
    var property: @T(6) Map<@T(7) String, @T(8) List<@T(9) Int>>? = null

    abstract fun arrays(items: Array<@T(10) Array<@T(11) String>>, ints: @T(12) IntArray)

    abstract fun variance(out: List<@T(13) Number>, into: MutableList<in @T(14) Number>, any: List<*>)

    abstract fun <@T(15) B> function(block: (@T(16) B) -> @T(17) Unit): @T(18) Outer.Inner

    @JvmOverloads
    fun overloads(@Tag("first") first: Int = 1, @Tag("second") second: String = "") = second + first

    companion object {
        @JvmStatic @Tag("static") fun `a name with # in it`() = 1
    }
}

interface WithBody {
    @Tag("body") fun greet(@Tag("who") who: @T(19) String) = who
}
