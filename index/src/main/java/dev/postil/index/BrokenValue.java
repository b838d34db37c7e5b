package dev.postil.index;

/**
 * Stands for a member that throws when it is read at run time.
 *
 * @param exception the simple name of what it throws, such as {@code
 *     EnumConstantNotPresentException}
 * @param reason why, for people to read
 */
public record BrokenValue(String exception, String reason) {}
