package dev.bose.compiler.internal.parse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Program;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads a constant string so that each of its characters knows where the author typed it. */
public final class Literals {
  private final Program program;
  private final Declarations declarations;
  private final Set<Tree> reading = new HashSet<>();

  public Literals(Program program, Declarations declarations) {
    this.program = program;
    this.declarations = declarations;
  }

  /** The value of a literal, a constant or a sum of those; null for anything else. */
  public @Nullable MappedText read(TreePath path) {
    MappedText file = program.file(path.getCompilationUnit()).text();
    int start = program.start(path.getCompilationUnit(), path.getLeaf());
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal && literal.getValue() instanceof String value) {
      return locate(value, file.slice(start, program.end(path.getCompilationUnit(), tree)));
    }
    if (tree instanceof ParenthesizedTree parenthesized) {
      return read(new TreePath(path, parenthesized.getExpression()));
    }
    if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      MappedText left = read(new TreePath(path, sum.getLeftOperand()));
      MappedText right = read(new TreePath(path, sum.getRightOperand()));
      return left == null || right == null ? null : left.append(right, 0, right.length());
    }
    TreePath constant = null;
    if (tree instanceof IdentifierTree name) {
      constant = declarations.visible(path, name.getName().toString());
    } else if (tree instanceof MemberSelectTree member) {
      constant =
          declarations.field(member.getExpression().toString(), member.getIdentifier().toString());
    }
    MappedText value = constant == null ? null : readConstant(constant);
    return value == null || value.source().equals(file.source())
        ? value
        : new MappedText(file.source()).append(value.toString(), file.origin(start));
  }

  private @Nullable MappedText readConstant(TreePath path) {
    VariableTree variable = (VariableTree) path.getLeaf();
    ExpressionTree initializer = variable.getInitializer();
    boolean isFinal =
        variable.getModifiers().getFlags().contains(Modifier.FINAL)
            || path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
    if (initializer == null || !isFinal || !reading.add(variable)) {
      return null;
    }
    try {
      return read(new TreePath(path, initializer));
    } finally {
      reading.remove(variable);
    }
  }

  /**
   * Matches javac's value with the source, which may be several literals that javac has joined.
   * What the value lacks (delimiters, a text block's margins) is passed over.
   */
  private static MappedText locate(String value, MappedText source) {
    String text = source.toString();
    MappedText located = new MappedText(source.source());
    int at = 0;
    while (at < text.length() && located.length() < value.length()) {
      int end = JavaScanner.skip(text, at);
      if (text.charAt(at) == '"') {
        boolean block = text.startsWith("\"\"\"", at) && end - at >= 7;
        int from = block ? text.indexOf('\n', at) + 1 : at + 1;
        locatePiece(value, source.slice(from, end - (block ? 3 : 1)), located);
      }
      at = end;
    }
    return located.append(value.substring(located.length()), source.origin(source.length() - 1));
  }

  private static void locatePiece(String value, MappedText piece, MappedText located) {
    String text = piece.toString();
    int at = 0;
    while (at < text.length() && located.length() < value.length()) {
      char wanted = value.charAt(located.length());
      int next = text.charAt(at) == '\\' ? afterEscape(text, at) : at + 1;
      if (text.charAt(at) == wanted && wanted != '\\') {
        located.append(wanted, piece.origin(at));
      } else if (text.charAt(at) == '\\' && !text.startsWith("\\\n", at)) {
        located.append(wanted, piece.origin(at));
      }
      at = next;
    }
  }

  private static int afterEscape(String text, int backslash) {
    int at = backslash + 1;
    if (text.startsWith("u", at)) {
      while (text.startsWith("u", at)) {
        at++;
      }
      return at + 4;
    }
    int octal = at;
    while (octal < Math.min(text.length(), at + 3) && Character.digit(text.charAt(octal), 8) >= 0) {
      octal++;
    }
    return Math.max(octal, at + 1);
  }
}
