package app

import jakarta.validation.Valid
import jakarta.validation.constraints.NotBlank

class Post(val tags: List<@NotBlank String>)

class Author(@NotBlank val name: String)

class Book(val authors: Map<String, @Valid Author>)

class Paper(@field:Valid val authors: List<@Valid Author>)
