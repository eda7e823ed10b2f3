package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.parse.ProbeWriter;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Explains the common mistakes for which javac's own message is about Bose's insides. */
final class Mistakes extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Program program;
  private final Typed typed;
  private final List<Problem> found = new ArrayList<>();

  private Mistakes(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
  }

  /** For a program that javac has refused. */
  static List<Problem> find(Program program, Typed typed) {
    Mistakes mistakes = new Mistakes(program, typed);
    program.units().forEach(unit -> mistakes.scan(unit, null));
    return mistakes.found;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    super.visitMethodInvocation(call, null);
    TreePath path = getCurrentPath();
    String callee = call.getMethodSelect().toString();
    if (callee.equals(ProbeWriter.PROBE + ".test")) {
      TreePath condition = Typed.argument(path, 1);
      expect(condition, typed.isBoolean(typed.valueType(condition)), "bose:if", "a boolean");
    } else if (callee.equals(ProbeWriter.PROBE + ".items")) {
      TreePath items = Typed.argument(path, 1);
      TypeMirror type = typed.valueType(items);
      boolean fits = type.getKind() == TypeKind.ARRAY || typed.is(type, "java.lang.Iterable");
      expect(items, fits, "bose:for", "an iterable, an array, a stream or a map");
    } else if (callee.endsWith("server$")
        && call.getArguments().size() == 1
        && call.getArguments().get(0) instanceof LambdaExpressionTree lambda
        && lambda.getParameters().size() > 0) {
      action(new TreePath(path, lambda), lambda);
    }
    return null;
  }

  private void expect(TreePath value, boolean fits, String directive, String wanted) {
    TypeMirror type = typed.valueType(value);
    if (!fits && (type.getKind() == TypeKind.DECLARED || type.getKind().isPrimitive())) {
      found.add(new Problem(ErrorCode.WRONG_TYPE, program.span(value), directive, wanted, type));
    }
  }

  private void action(TreePath path, LambdaExpressionTree lambda) {
    VariableTree parameter = lambda.getParameters().get(0);
    if (lambda.getParameters().size() > 1) {
      refuse(path, "an action takes one argument at most", "Gather them in a record.");
    } else if (parameter.getType() instanceof PrimitiveTypeTree primitive
        && primitive.getPrimitiveTypeKind().isPrimitive()) {
      Types types = program.types();
      Element box = types.boxedClass(types.getPrimitiveType(primitive.getPrimitiveTypeKind()));
      refuse(
          path,
          "an action's argument cannot be a primitive",
          "Write (" + box.getSimpleName() + " " + parameter.getName() + ").");
    } else if (isUntyped(path, parameter)
        && typed.type(new TreePath(path, lambda.getBody())).getKind() == TypeKind.VOID) {
      refuse(
          path,
          "it cannot tell that the body gives nothing",
          "Write the parameter's type, or put the body in braces.");
    }
  }

  private boolean isUntyped(TreePath lambda, VariableTree parameter) {
    return parameter.getType() == null
        || program.end(lambda.getCompilationUnit(), parameter.getType()) < 0;
  }

  private void refuse(TreePath lambda, String reason, String remedy) {
    found.add(new Problem(ErrorCode.ACTION_LAMBDA, program.span(lambda), reason, remedy));
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void unused) {
    TreePath owner = Typed.child(getCurrentPath(), member.getExpression());
    TypeMirror type = typed.type(owner);
    if (typed.isSignal(owner)
        && !has(type, member.getIdentifier())
        && has(typed.valueType(owner), member.getIdentifier())) {
      boolean called = getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree;
      found.add(
          new Problem(
              ErrorCode.SIGNAL_MEMBER,
              program.span(getCurrentPath()),
              member.getExpression(),
              member.getIdentifier() + (called ? "()" : "")));
    }
    return super.visitMemberSelect(member, null);
  }

  private boolean has(TypeMirror type, Name member) {
    return program.types().asElement(type) instanceof TypeElement owner
        && program.elements().getAllMembers(owner).stream()
            .anyMatch(each -> each.getSimpleName().equals(member));
  }
}
