package dev.bose.compiler.internal.link;

import java.util.Set;

/**
 * Generated JavaScript that is shipped only if reached.
 *
 * @param code one or more top-level declarations, in the same dialect as the runtime's files but
 *     with no imports or exports
 * @param facts what the server must know when a declaration or class member is reached, keyed by
 *     {@code name} or {@code name.member}
 */
public record Unit(String code, java.util.Map<String, Set<String>> facts) {}
