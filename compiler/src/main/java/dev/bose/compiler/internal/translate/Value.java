package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A translated expression, in the representation of {@code type}.
 *
 * @param source its tree, unless the translator made it up
 */
record Value(String js, TypeMirror type, @Nullable TreePath source) {
  Value(String js, TypeMirror type) {
    this(js, type, null);
  }
}
