package dev.bose.compiler.internal.css;

import java.util.Map;

/**
 * A finished style sheet.
 *
 * @param id a short hash of {@code css}
 * @param classes each class and keyframes name as the author wrote it (escapes decoded), with its
 *     scoped name
 */
public record ScopedSheet(String id, String css, Map<String, String> classes) {}
