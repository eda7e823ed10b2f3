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

/** Minifies functions with one run of Closure. Each result depends on its own function alone. */
final class Minifier {
  private static final String LOCAL = "L ";
  private static final String LETTERS = "etnoirsalcudphfmgbvywkxjqzETNOIRSALCUDPHFMGBVYWKXJQZ";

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
          renameLocals(scripts, compiler.getResult().variableMap.getNewNameToOriginalNameMap());
          var results = new HashMap<String, String>();
          for (Node script : Rewrites.after(scripts).children()) {
            if (script.getSourceFileName().startsWith("file")) {
              int index = Integer.parseInt(script.getSourceFileName().substring("file".length()));
              Node function = script.getLastChild().getFirstChild().getLastChild();
              results.put(
                  distinct.get(index),
                  new CodePrinter.Builder(function).setCompilerOptions(options).build());
            }
          }
          return results;
        });
  }

  /**
   * Closure numbers the locals of each scope, then names the numbers by how often all the files
   * together use them. Naming them in a fixed order keeps one file from changing another.
   */
  private static void renameLocals(Node node, Map<String, String> originals) {
    String original = node.isName() ? originals.get(node.getString()) : null;
    if (original != null && original.startsWith(LOCAL)) {
      int number = Integer.parseInt(original.substring(LOCAL.length()));
      int round = number / LETTERS.length();
      node.setString(LETTERS.charAt(number % LETTERS.length()) + (round == 0 ? "" : "" + round));
    }
    for (Node child : node.children()) {
      renameLocals(child, originals);
    }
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
