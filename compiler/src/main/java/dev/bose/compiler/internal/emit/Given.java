package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import javax.lang.model.type.TypeMirror;

/**
 * A part of lifted code that the server evaluates, so that the browser is only given its value.
 *
 * @param name what the state calls the value
 * @param type the value's, which decides the revivers that the code needs
 */
record Given(TreePath code, String name, TypeMirror type, String java) {}
