package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.groups.ConvertGroup;

public record Team(@Max(value = 9, groups = Groups.Late.class) int size, @Valid @ConvertGroup(to = Groups.Strict.class) Room room) {}
