package dev.bose.compiler.internal.link;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Changes to the syntax tree on either side of Closure, where it would do harm or leave bytes. */
// Closure's children are all nullable, though the grammar says which are there; and it deprecates
// children() only for being slower than a loop over siblings.
@SuppressWarnings({"NullAway", "deprecation"})
final class Rewrites {
  private static final String MASK = "$$mask";

  private static final String KEEP = "$$keepRead";

  private static final String VALUE_OF = "$$valueOf";

  private static final Map<Token, Token> LOGICAL =
      Map.of(
          Token.ASSIGN_COALESCE, Token.COALESCE,
          Token.ASSIGN_OR, Token.OR,
          Token.ASSIGN_AND, Token.AND);

  private Rewrites() {}

  /** Declares the stand-ins constant, or inlining would copy them into variables to call later. */
  static String externs() {
    var names = new StringBuilder("/** @const */ var " + KEEP + ";");
    for (Token token : List.of(Token.ADD, Token.MUL, Token.DIV, Token.MOD, Token.DYNAMIC_IMPORT)) {
      names.append("/** @const */ var " + MASK + token + ";");
    }
    return names.toString();
  }

  static Node before(Node root) {
    visit(
        root,
        node -> {
          keepRead(node);
          hideFromFolding(node);
          mask(node);
          spellOutAssignment(node);
          toArrow(node);
        });
    return root;
  }

  static Node after(Node root) {
    visit(
        root,
        node -> {
          unmask(node);
          foldAssignment(node);
          if (node.isConst()) {
            node.setToken(Token.LET);
          } else if (node.isFunction() && node.isArrowFunction()) {
            shortenBody(node.getLastChild());
          }
        });
    return root;
  }

  /**
   * Closure regroups sums and products, which changes how doubles round; drops a division whose
   * only effect is to throw; and fails on {@code import()}. It leaves unknown calls alone.
   */
  private static void mask(Node node) {
    boolean masked =
        switch (node.getToken()) {
          case MUL, DIV, MOD, DYNAMIC_IMPORT -> true;
          case ADD -> !isText(node);
          default -> false;
        };
    if (masked) {
      node.replaceWith(callWithChildren(MASK + node.getToken(), node));
    }
  }

  /**
   * Using a property of null is how a NullPointerException comes about, so a read of a Java value's
   * must be neither dropped nor put off, and a write must stay even if its object is known.
   */
  private static void keepRead(Node node) {
    if (node.isGetProp()
        && !node.getFirstChild().isThis()
        && isJavaValue(node)
        && !isCallee(node)) {
      Node kept = NodeUtil.isLValue(node) ? node.getFirstChild() : node;
      Node call = IR.call(IR.name(KEEP));
      call.putBooleanProp(Node.FREE_CALL, true);
      kept.replaceWith(call.srcrefTreeIfMissing(kept));
      call.addChildToBack(kept);
    }
  }

  /** Only generated names hold a {@code $}. */
  private static boolean isJavaValue(Node read) {
    return has(
        read,
        inner -> (inner.isName() || inner.isGetProp()) && inner.getString().matches(".+\\$\\d*"));
  }

  /**
   * Closure folds a negative bigint into text wrongly, and drops a {@code valueOf()} whose only
   * effect is to fail on null, which is how a box is checked when it is opened.
   */
  private static void hideFromFolding(Node node) {
    if (node.isBigInt()) {
      Node call = IR.call(IR.name(KEEP), node.cloneNode());
      call.putBooleanProp(Node.FREE_CALL, true);
      node.replaceWith(call.srcrefTreeIfMissing(node));
    } else if (node.isGetProp() && node.getString().equals("valueOf")) {
      node.setString(VALUE_OF);
    }
  }

  private static Node callWithChildren(String function, Node node) {
    Node call = IR.call(IR.name(function));
    call.putBooleanProp(Node.FREE_CALL, true);
    call.addChildrenToBack(node.removeChildren());
    return call.srcrefTreeIfMissing(node);
  }

  private static boolean isText(Node node) {
    return node.isStringLit()
        || (node.isAdd() && (isText(node.getLastChild()) || isText(node.getFirstChild())));
  }

  private static void unmask(Node node) {
    Node callee = node.getFirstChild();
    if (node.isGetProp() && node.getString().equals(VALUE_OF)) {
      node.setString("valueOf");
    } else if (node.isCall() && callee.matchesName(KEEP)) {
      node.replaceWith(node.getLastChild().detach());
    } else if (node.isCall() && callee.isName() && callee.getString().startsWith(MASK)) {
      var original = new Node(Token.valueOf(callee.detach().getString().substring(MASK.length())));
      original.addChildrenToBack(node.removeChildren());
      node.replaceWith(original);
    } else if (node.isName() && isStandIn(node.getString()) && !isCallee(node)) {
      throw new IllegalStateException(
          "The minifier separated " + node.getString() + " from its call");
    }
  }

  private static boolean isStandIn(String name) {
    return name.equals(KEEP) || name.startsWith(MASK);
  }

  private static boolean isCallee(Node node) {
    return node.getParent().isCall() && node.getPrevious() == null;
  }

  /** Closure would spell out {@code a.b ??= c} with temporaries, which cannot be folded back. */
  private static void spellOutAssignment(Node node) {
    Token operator = LOGICAL.get(node.getToken());
    if (operator != null && isPlain(node.getFirstChild())) {
      Node target = node.removeFirstChild();
      Node assignment = IR.assign(target.cloneTree(), node.removeFirstChild());
      node.replaceWith(new Node(operator, target, assignment).srcrefTreeIfMissing(node));
    }
  }

  private static void foldAssignment(Node node) {
    for (Map.Entry<Token, Token> logical : LOGICAL.entrySet()) {
      if (node.getToken() == logical.getValue()) {
        Node assignment = node.getLastChild();
        if (assignment.isAssign()
            && isPlain(node.getFirstChild())
            && node.getFirstChild().isEquivalentTo(assignment.getFirstChild())) {
          assignment.detach().setToken(logical.getKey());
          node.replaceWith(assignment);
        }
      }
    }
  }

  /** Whether evaluating the expression twice is the same as once. */
  private static boolean isPlain(Node expression) {
    return !has(
        expression,
        node ->
            switch (node.getToken()) {
              case NAME, THIS, GETPROP, GETELEM, STRINGLIT, NUMBER, ADD -> false;
              default -> true;
            });
  }

  private static void toArrow(Node node) {
    if (node.isFunction()
        && !node.isArrowFunction()
        && !node.isGeneratorFunction()
        && !NodeUtil.isStatement(node)
        && !node.getParent().isGetterDef()
        && !node.getParent().isSetterDef()
        && !NodeUtil.isMethodDeclaration(node)) {
      String name = node.getFirstChild().getString();
      Predicate<Node> needsFunction =
          inner ->
              inner.isThis()
                  || inner.matchesName("arguments")
                  || (inner.isName() && inner.getString().equals(name));
      // A local function's name means the constant that holds it as well.
      boolean namedAlike = node.getParent().matchesName(name);
      Predicate<Node> obstacle =
          inner -> needsFunction.test(inner) && !(namedAlike && inner.matchesName(name));
      if (!has(node.getSecondChild(), obstacle) && !has(node.getLastChild(), obstacle)) {
        node.getFirstChild().setString("");
        node.setIsArrowFunction(true);
      }
    }
  }

  private static void shortenBody(Node body) {
    if (body.isBlock() && body.hasOneChild()) {
      Node statement = body.getFirstChild();
      if (statement.isReturn() && statement.hasChildren()) {
        body.replaceWith(statement.removeFirstChild());
      }
    }
  }

  private static boolean has(Node node, Predicate<Node> test) {
    for (Node child : node.children()) {
      if (has(child, test)) {
        return true;
      }
    }
    return test.test(node);
  }

  /** Children first, and safe against the action replacing its node. */
  private static void visit(Node node, Consumer<Node> action) {
    for (Node child = node.getFirstChild(); child != null; ) {
      Node next = child.getNext();
      visit(child, action);
      child = next;
    }
    action.accept(node);
  }
}
