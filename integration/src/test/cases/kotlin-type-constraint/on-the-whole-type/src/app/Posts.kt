package app

import jakarta.validation.constraints.NotBlank

class Post(val tags: List<@NotBlank String>)

class Note(val text: @NotBlank String)
