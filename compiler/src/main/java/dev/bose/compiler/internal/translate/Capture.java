package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * A value that browser code takes from the server.
 *
 * @param element a local variable or a parameter; or a class, standing for its {@code this}
 * @param use its first mention, for errors
 * @param row whether it is the variable of a live loop, which arrives as a signal of the item
 */
public record Capture(String name, Element element, TypeMirror type, TreePath use, boolean row) {}
