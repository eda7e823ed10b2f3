package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.library.Library;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.translate.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Puts the functions of {@code dom/stored-forms.js} together for one declared type. */
final class StoredForms {
  private static final Map<String, String> SCALARS =
      Map.of(
          "java.lang.String", "plainForm(\"string\")",
          "java.lang.Boolean", "plainForm(\"boolean\")",
          "java.lang.Integer", "plainForm(\"number\")",
          "java.lang.Long", "textForm(BigInt)",
          "java.lang.Double", "boxForm(JDouble)",
          "java.lang.Float", "boxForm(JFloat)",
          "java.lang.Short", "boxForm(JShort)",
          "java.lang.Byte", "boxForm(JByte)",
          "java.lang.Character", "boxForm(JCharacter)");

  /** The class that a value of an interface is read back as. */
  private static final Map<String, String> IMPLEMENTATIONS =
      Map.of(
          "java.util.Collection", "java.util.ArrayList",
          "java.util.List", "java.util.ArrayList",
          "java.util.Queue", "java.util.ArrayDeque",
          "java.util.Deque", "java.util.ArrayDeque",
          "java.util.Set", "java.util.LinkedHashSet",
          "java.util.SortedSet", "java.util.TreeSet",
          "java.util.NavigableSet", "java.util.TreeSet",
          "java.util.Map", "java.util.LinkedHashMap",
          "java.util.SortedMap", "java.util.TreeMap",
          "java.util.NavigableMap", "java.util.TreeMap");

  /** A generic class can mention itself with ever longer arguments. */
  private static final int MAX_CLASSES = 200;

  private final Browser browser;
  private final Program program;
  private final Translator translator;
  private final TreePath call;
  private final String table;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<String> classes = new ArrayList<>();

  StoredForms(Browser browser, TreePath call) {
    this.browser = browser;
    this.program = browser.analysis().program();
    this.translator = browser.entries().translator();
    this.call = call;
    this.table = browser.scope().fresh();
  }

  /**
   * The JavaScript of the form. The application's classes lie in a table, as they may be cyclic.
   */
  String of(TypeMirror type) {
    String form = form(type);
    return classes.isEmpty()
        ? form
        : "((%s=[%s])=>%s)()".formatted(table, String.join(",", classes), form);
  }

  private String form(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return present(program.types().boxedClass((PrimitiveType) type).asType());
    }
    return "nullableForm(" + present(type) + ")";
  }

  private String present(TypeMirror type) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return present(wildcard.getExtendsBound());
    }
    if (type instanceof TypeVariable variable && type.toString().startsWith("capture")) {
      return present(variable.getUpperBound());
    }
    if (type instanceof ArrayType array) {
      TypeMirror component = array.getComponentType();
      // An array holds its numbers without the boxes that they are restored in.
      String unbox = Browser.box(component.getKind()) == null ? "" : ".map(box$=>box$.v)";
      return "sequenceForm(all$=>all$" + unbox + "," + form(component) + ")";
    }
    if (type.getKind() != TypeKind.DECLARED) {
      throw refuse(type);
    }
    DeclaredType declared = (DeclaredType) type;
    TypeElement element = (TypeElement) declared.asElement();
    String form = hasSource(element) ? application(declared, element) : library(declared, element);
    if (form == null || isServerOnly(element)) {
      throw refuse(type);
    }
    return form;
  }

  private @Nullable String library(DeclaredType type, TypeElement element) {
    String name = element.getQualifiedName().toString();
    List<String> arguments = type.getTypeArguments().stream().map(this::form).toList();
    String made = IMPLEMENTATIONS.getOrDefault(name, name);
    if (!element.getTypeParameters().isEmpty()) {
      return switch (arguments.size()) {
        case 1 ->
            name.equals("java.util.Optional")
                ? "optionalForm(" + arguments.get(0) + ")"
                : combine("sequenceForm", function(made, "<init>(Collection)"), arguments);
        case 2 -> combine("mapForm", function(made, "<init>(Map)"), arguments);
        default -> null;
      };
    }
    String parser =
        switch (name) {
          case "java.math.BigDecimal", "java.math.BigInteger" -> "<init>(String)";
          case "java.util.UUID" -> "fromString(String)";
          default -> "parse(CharSequence)";
        };
    return SCALARS.containsKey(name)
        ? SCALARS.get(name)
        : combine("textForm", function(name, parser), List.of());
  }

  private static @Nullable String combine(
      String form, @Nullable String function, List<String> parts) {
    StringJoiner js = new StringJoiner(",", form + "(", ")").add(function);
    parts.forEach(js::add);
    return function == null ? null : js.toString();
  }

  /** A JavaScript function of one argument that does what the library's member does. */
  private static @Nullable String function(String type, String member) {
    Binding binding = Library.load().find(type, member);
    if (binding == null) {
      return null;
    }
    return binding.kind() == Binding.Kind.CLASS
        ? "from$=>new " + binding.jsName() + "(from$)"
        : binding.jsName();
  }

  private @Nullable String application(DeclaredType type, TypeElement element) {
    if (element.getKind() == ElementKind.ENUM) {
      return "enumForm(" + translator.className(element) + ")";
    }
    Integer index = indexes.get(type.toString());
    if (index == null) {
      boolean choice = element.getModifiers().contains(Modifier.ABSTRACT);
      if (classes.size() > MAX_CLASSES || (choice && element.getPermittedSubclasses().isEmpty())) {
        return null;
      }
      index = classes.size();
      indexes.put(type.toString(), index);
      classes.add("");
      classes.set(index, choice ? choice(element) : object(type, element));
    }
    return table + "[" + index + "]";
  }

  private String choice(TypeElement sealed) {
    StringJoiner choices = new StringJoiner(",", "choiceForm(()=>[", "])");
    addChoices(sealed, choices);
    return choices.toString();
  }

  private void addChoices(TypeElement sealed, StringJoiner choices) {
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      TypeElement element = (TypeElement) program.types().asElement(permitted);
      if (element.getKind().isInterface() && !element.getPermittedSubclasses().isEmpty()) {
        addChoices(element, choices);
      } else {
        String form = present(element.asType());
        String name = JavaText.quote(element.getSimpleName().toString());
        choices.add("[" + name + "," + translator.className(element) + "," + form + "]");
      }
    }
  }

  private String object(DeclaredType type, TypeElement element) {
    List<VariableElement> fields = new ArrayList<>();
    for (Element at = element; at instanceof TypeElement owner && hasSource(owner); ) {
      fields.addAll(0, ElementFilter.fieldsIn(owner.getEnclosedElements()));
      at = program.types().asElement(owner.getSuperclass());
    }
    fields.removeIf(field -> field.getModifiers().contains(Modifier.STATIC));
    StringJoiner js =
        new StringJoiner(",", "objectForm(" + translator.reviver(element) + ",()=>[", "])");
    for (VariableElement field : fields) {
      if (isServerOnly(field)) {
        throw refuse(type);
      }
      // The first value is stored whole too, so the server must send all of it.
      String owner =
          program.elements().getBinaryName((TypeElement) field.getEnclosingElement()).toString();
      browser.scope().fact("read:" + owner + "#" + field.getSimpleName());
      js.add(
          "[%s,%s,%s]"
              .formatted(
                  JavaText.quote(field.getSimpleName().toString()),
                  JavaText.quote(translator.fieldName(field)),
                  form(program.types().asMemberOf(type, field))));
    }
    return js.toString();
  }

  private boolean hasSource(TypeElement type) {
    return program.trees().getPath(type) != null;
  }

  private static boolean isServerOnly(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mark -> mark.getAnnotationType().toString().equals("dev.bose.ServerOnly"));
  }

  private Problem refuse(TypeMirror type) {
    return new Problem(ErrorCode.UNSTORABLE, program.span(call), type);
  }
}
