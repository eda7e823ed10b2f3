package dev.bose.tools.internal.command;

import java.util.List;
import java.util.Map;

/**
 * How the user wants the app's JVM started.
 *
 * @param jvmOptions such as {@code -Dkey=value} or a debugger's agent
 * @param environment variables to set beside the inherited ones
 */
public record Launch(List<String> jvmOptions, Map<String, String> environment) {}
