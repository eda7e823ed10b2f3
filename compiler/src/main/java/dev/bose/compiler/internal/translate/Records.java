package dev.bose.compiler.internal.translate;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The members of a record that have no source. Its JavaScript constructor takes its fields. */
final class Records {
  private Records() {}

  /** The field that a generated method returns, if it is an accessor. */
  static @Nullable VariableElement accessedField(ExecutableElement method) {
    return JavaModel.instanceFields(JavaModel.owner(method)).stream()
        .filter(field -> field.getSimpleName().equals(method.getSimpleName()))
        .filter(field -> method.getParameters().isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** Whether a constructor does nothing but store a record's components. */
  static boolean isPlainConstructor(Context context, ExecutableElement constructor) {
    return assignsImplicitly(context, constructor)
        && ((MethodTree) context.app.path(constructor).getLeaf()).getBody().getStatements().size()
            <= 1;
  }

  /** Whether a constructor is a record's implicit or compact one. */
  static boolean assignsImplicitly(Context context, ExecutableElement constructor) {
    TypeElement record = JavaModel.owner(constructor);
    if (record.getKind() != ElementKind.RECORD) {
      return false;
    }
    boolean[] explicit = {false};
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
        Element target =
            context.java.trees.getElement(JavaModel.child(getCurrentPath(), tree.getVariable()));
        explicit[0] |= JavaModel.instanceFields(record).contains(target == null ? record : target);
        return super.visitAssignment(tree, null);
      }

      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree tree, @Nullable Void unused) {
        Element target = context.java.element(getCurrentPath());
        explicit[0] |=
            target.getKind() == ElementKind.CONSTRUCTOR && JavaModel.owner(target).equals(record);
        return super.visitMethodInvocation(tree, null);
      }
    }.scan(context.app.path(constructor), null);
    return !explicit[0];
  }

  /** The assignments that end an implicit or compact constructor. */
  static String assignments(Scope scope, ExecutableElement constructor, TreePath path) {
    List<VariableElement> fields = JavaModel.instanceFields(JavaModel.owner(constructor));
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < fields.size(); i++) {
      String parameter = scope.read(constructor.getParameters().get(i), path);
      out.append("this." + scope.names.field(fields.get(i)) + "=" + parameter + ";");
    }
    return out.toString();
  }

  /** What JRecord's toString, equals and hashCode work from. */
  static List<String> members(Context context, TypeElement record) {
    List<String> values = new ArrayList<>();
    List<VariableElement> fields = JavaModel.instanceFields(record);
    for (VariableElement field : fields) {
      Value value = new Value("this." + context.names.field(field), field.asType());
      TypeKind kind = field.asType().getKind();
      // Boxing a byte or a short would change neither its text nor its hash.
      boolean plain = kind == TypeKind.BYTE || kind == TypeKind.SHORT;
      values.add(
          plain
              ? value.js()
              : Conversions.convert(context.java, value, context.java.object.asType()));
    }
    String names =
        fields.stream()
            .map(field -> "," + Js.literal(field.getSimpleName().toString()))
            .collect(Collectors.joining());
    return List.of(
        "componentValues(){return[" + String.join(",", values) + "]}",
        "recordLabels(){return[" + Js.literal(record.getSimpleName().toString()) + names + "]}");
  }
}
