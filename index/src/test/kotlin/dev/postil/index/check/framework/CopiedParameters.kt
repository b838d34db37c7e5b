package dev.postil.index.check.framework

annotation class Checked

data class DataForm(@param:Checked val name: String)

class PlainForm(@param:Checked val name: String) {
  fun copy(@Checked name: String) = PlainForm(name)
}
