package dev.postil.cli.arguments;

import java.util.List;
import java.util.Map;

/**
 * A command line that was read.
 *
 * @param options the values of those that were given, by long name; a flag has none
 */
public record Arguments(
    List<String> operands, List<String> paths, Map<String, List<String>> options) {}
