package dev.bose.compiler.internal.link;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/**
 * Which pages each source file serves, judged by who calls its methods. Files that serve the same
 * pages can share a module. A wrong guess costs bytes and nothing else.
 */
public final class Audiences {
  private static final Pattern PAGES = Pattern.compile("(^|[/\\\\])pages[/\\\\]");

  private Audiences() {}

  /** By the name of a source, a label that is the same for files with the same pages. */
  public static Map<String, String> of(Program program) {
    Map<String, Set<String>> calls = calls(program);
    var called = new HashSet<String>();
    calls.values().forEach(called::addAll);
    var pages = new HashMap<String, StringBuilder>();
    for (String root : calls.keySet()) {
      if (PAGES.matcher(root).find() || !called.contains(root)) {
        var seen = new HashSet<>(List.of(root));
        for (var unread = new ArrayDeque<>(seen); !unread.isEmpty(); ) {
          String file = unread.remove();
          pages.computeIfAbsent(file, unused -> new StringBuilder()).append(root).append('\n');
          calls.getOrDefault(file, Set.of()).stream().filter(seen::add).forEach(unread::add);
        }
      }
    }
    var labels = new HashMap<String, String>();
    pages.forEach((file, label) -> labels.put(file, label.toString()));
    return labels;
  }

  /** For each file, in order of name, the other files whose methods it calls. */
  private static Map<String, Set<String>> calls(Program program) {
    var files = new HashMap<Element, String>();
    var types = new HashMap<TreePath, String>();
    for (CompilationUnitTree unit : program.units()) {
      for (Tree type : unit.getTypeDecls()) {
        var path = new TreePath(new TreePath(unit), type);
        Element element = program.trees().getElement(path);
        if (element != null) {
          String name = program.span(path).source().name();
          files.put(element, name);
          types.put(path, name);
        }
      }
    }
    var calls = new TreeMap<String, Set<String>>();
    types.forEach(
        (type, name) -> {
          Set<String> callees = calls.computeIfAbsent(name, unused -> new HashSet<>());
          new Callees(program, files).scan(type, callees);
          callees.remove(name);
        });
    return calls;
  }

  private static final class Callees extends TreePathScanner<@Nullable Void, Set<String>> {
    private final Program program;
    private final Map<Element, String> files;

    Callees(Program program, Map<Element, String> files) {
      this.program = program;
      this.files = files;
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Set<String> found) {
      note(found);
      return super.visitMethodInvocation(call, found);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, Set<String> found) {
      note(found);
      return super.visitMemberReference(reference, found);
    }

    private void note(Set<String> found) {
      Element owner = program.trees().getElement(getCurrentPath());
      while (owner != null && !(owner.getEnclosingElement() instanceof PackageElement)) {
        owner = owner.getEnclosingElement();
      }
      String file = files.get(owner);
      if (file != null) {
        found.add(file);
      }
    }
  }
}
