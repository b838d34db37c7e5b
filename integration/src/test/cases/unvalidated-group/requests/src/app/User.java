package app;

import jakarta.validation.constraints.Max;

public record User(@Max(value = 9, groups = Groups.Review.class) int age, @Max(9) int rank, @Max(value = 9, groups = Groups.Update.class) int id) {}
