package app

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.databind.ObjectMapper
import com.fasterxml.jackson.module.kotlin.KotlinModule

class Account {
  val name = "a"
  @JsonIgnore val isAdmin = true
  @JsonIgnore val pCode = 102
}

fun show(): String = ObjectMapper().registerModule(KotlinModule.Builder().build()).writeValueAsString(Account())
