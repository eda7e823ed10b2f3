package dev.bose.compiler.internal.link;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Minifies functions with one run of Closure. Each result depends on its own function alone. */
// Closure's children are all nullable, though the grammar says which are there; and it deprecates
// children() only for being slower than a loop over siblings.
@SuppressWarnings({"NullAway", "deprecation"})
final class Minifier {
  private Minifier() {}

  /** The short form of each function expression, by its text. */
  static Map<String, String> minify(Collection<String> functions) {
    List<String> distinct = List.copyOf(new LinkedHashSet<>(functions));
    var inputs = new ArrayList<SourceFile>();
    for (String function : distinct) {
      inputs.add(SourceFile.fromCode("file" + inputs.size(), "$$keep(" + function + ");"));
    }
    CompilerOptions options = options();
    var compiler = new Compiler(new BlackHoleErrorManager());
    compiler.init(List.of(SourceFile.fromCode("externs", Rewrites.externs())), inputs, options);
    compiler.parseForCompilation();
    check(compiler);
    Node scripts = compiler.getRoot().getLastChild();
    compiler.runInCompilerThread(() -> Rewrites.before(scripts));
    compiler.stage1Passes();
    check(compiler);
    compiler.stage2Passes();
    compiler.stage3Passes();
    check(compiler);
    return compiler.runInCompilerThread(
        () -> {
          Set<String> locals =
              compiler.getResult().variableMap.getNewNameToOriginalNameMap().keySet();
          var results = new HashMap<String, String>();
          for (Node script : Rewrites.after(scripts).children()) {
            if (script.getSourceFileName().startsWith("file")) {
              int index = Integer.parseInt(script.getSourceFileName().substring("file".length()));
              Node function = script.getLastChild().getFirstChild().getLastChild();
              LocalNames.shorten(function, locals);
              results.put(
                  distinct.get(index),
                  new CodePrinter.Builder(function).setCompilerOptions(options).build());
            }
          }
          return results;
        });
  }

  private static void check(Compiler compiler) {
    if (compiler.hasErrors()) {
      throw new IllegalStateException("Cannot minify the JavaScript: " + compiler.getErrors());
    }
  }

  private static CompilerOptions options() {
    var options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setEmitUseStrict(false);
    options.setRewritePolyfills(false);
    options.setClosurePass(false);
    options.setTrustedStrings(true);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    options.setAssumeGettersArePure(false);
    options.setAssumeStrictThis(true);
    return options;
  }
}
