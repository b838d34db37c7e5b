package dev.postil.index.search.kotlin

annotation class Step(val value: Int)

interface Shelf<K> {
    @Step(1) fun drop(@Step(10) key: K)
}

interface Rack<K, V> {
    @Step(1) fun put(key: K, value: V, count: Int, limit: Int?)
}

class Texts : Shelf<String> {
    @Step(0) override fun drop(key: String) {}
}

open class Longs : Shelf<Long> {
    @Step(0) override fun drop(key: Long) {}

    fun drop(key: Int) {}
}

class MoreLongs : Longs() {
    override fun drop(key: Long) {}
}

class Mixed : Rack<Char, Boolean> {
    override fun put(key: Char, value: Boolean, count: Int, limit: Int?) {}
}

class Optionals : Shelf<Long?> {
    override fun drop(key: Long?) {}

    fun drop(key: Long) {}
}

open class Bin<K> {
    @Step(1) open fun drop(key: K) {}
}

class Doubles : Bin<Double>() {
    @Step(0) override fun drop(key: Double) {}
}

open class Unaware {
    @Step(2) fun drop(key: Long) {}
}

open class Joined : Unaware(), Shelf<Long>

class BelowJoined : Joined()

interface WithBody : Shelf<Int> {
    @Step(0) override fun drop(key: Int) {}
}

class TakesBody : WithBody

abstract class Words : Collection<String> {
    @Step(0) override fun contains(element: String) = false
}
