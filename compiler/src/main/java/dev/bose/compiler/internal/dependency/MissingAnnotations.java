package dev.bose.compiler.internal.dependency;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Span;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Libraries often use annotations, such as those for nullness, that their users do not have. */
final class MissingAnnotations {
  private MissingAnnotations() {}

  /** The file without the imports and annotations that have errors; null if that will not do. */
  static @Nullable JavaFile remove(JavaFile file, List<Span> errors) throws IOException {
    MappedText text = file.text();
    // Without Lombok's annotations, a class would lack members that it really has.
    if (file.content().contains("lombok.")) {
      return null;
    }
    SortedMap<Integer, Integer> cuts = new TreeMap<>();
    try (Program program = Program.parse(List.of(file), List.of("-proc:none"), new Problems())) {
      CompilationUnitTree unit = program.units().get(0);
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
          if (!(tree instanceof ImportTree || tree instanceof AnnotationTree)) {
            return super.scan(tree, null);
          }
          int start = program.start(unit, tree);
          int end = program.end(unit, tree);
          Span span = text.span(start, end);
          if (errors.stream().anyMatch(e -> span.start() <= e.start() && e.start() < span.end())) {
            cuts.put(start, end);
          }
          return null;
        }
      }.scan(unit, null);
    }
    if (cuts.isEmpty()) {
      return null;
    }
    MappedText rest = new MappedText(text.source());
    int done = 0;
    for (var cut : cuts.entrySet()) {
      rest.append(text, done, cut.getKey());
      done = cut.getValue();
    }
    return new JavaFile(file.path(), rest.append(text, done, text.length()));
  }
}
