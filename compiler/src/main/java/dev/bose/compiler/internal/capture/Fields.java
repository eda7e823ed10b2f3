package dev.bose.compiler.internal.capture;

import dev.bose.compiler.internal.source.AppTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The instance fields of the application's classes, in the order that the server has them. */
final class Fields {
  private Fields() {}

  static List<VariableElement> of(AppTypes app, TypeElement type) {
    List<VariableElement> fields = new ArrayList<>();
    Element parent = app.program.types().asElement(type.getSuperclass());
    if (parent instanceof TypeElement superclass && app.classes().contains(superclass)) {
      fields.addAll(of(app, superclass));
    }
    ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .forEach(fields::add);
    return fields;
  }

  /** How facts name a field. */
  static String key(AppTypes app, VariableElement field) {
    TypeElement owner = (TypeElement) field.getEnclosingElement();
    return app.program.elements().getBinaryName(owner) + "#" + field.getSimpleName();
  }
}
