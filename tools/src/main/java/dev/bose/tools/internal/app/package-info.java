/**
 * Runs inside the app's own process, under the dev server or an export. It may use only the JDK and
 * what bose-server brings.
 */
@NullMarked
package dev.bose.tools.internal.app;

import org.jspecify.annotations.NullMarked;
