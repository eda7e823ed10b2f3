package dev.bose.compiler.internal.translate;

import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Widening, narrowing, boxing, unboxing, and turning a value into text. */
final class Conversions {
  private Conversions() {}

  /** Changes the representation only: a reference is not checked. */
  static String convert(JavaModel java, Value value, TypeMirror to) {
    TypeKind from = java.unboxed(value.type());
    TypeKind target = java.unboxed(to);
    if (value.type().getKind().isPrimitive()) {
      TypeKind kind = target == TypeKind.NONE ? from : target;
      String number = numeric(value.js(), from, kind);
      return to.getKind().isPrimitive() ? number : box(number, kind);
    }
    if (!to.getKind().isPrimitive()) {
      return value.js();
    }
    TypeKind kind = from == TypeKind.NONE ? target : from;
    return numeric(unbox(value.js(), kind), kind, target);
  }

  /** The class of a box, or nothing if the box is the JavaScript primitive itself. */
  static String boxClass(TypeKind kind) {
    return switch (kind) {
      case DOUBLE -> "JDouble";
      case FLOAT -> "JFloat";
      case SHORT -> "JShort";
      case BYTE -> "JByte";
      case CHAR -> "JCharacter";
      default -> "";
    };
  }

  private static String box(String js, TypeKind kind) {
    return boxClass(kind).isEmpty() ? js : Js.call("new " + boxClass(kind), js);
  }

  private static String unbox(String js, TypeKind kind) {
    // valueOf() changes nothing, but fails on null as Java does, and needs no helper.
    return Js.member(js, boxClass(kind).isEmpty() ? "valueOf()" : "v");
  }

  static String numeric(String js, TypeKind from, TypeKind to) {
    if (from == to) {
      return js;
    }
    boolean fraction = from == TypeKind.DOUBLE || from == TypeKind.FLOAT;
    boolean wide = from == TypeKind.LONG;
    return switch (to) {
      case DOUBLE -> wide ? Js.call("Number", js) : js;
      case FLOAT -> Js.call(wide ? "narrowLongToFloat" : "Math.fround", js);
      case LONG ->
          js.matches("\\d+") ? js + "n" : Js.call(fraction ? "narrowToLong" : "BigInt", js);
      case INT -> fraction ? Js.call("narrowToInt", js) : wide ? Js.call("lowBitsOf", js) : js;
      case SHORT -> "(" + numeric(js, from, TypeKind.INT) + "<<16>>16)";
      case BYTE -> "(" + numeric(js, from, TypeKind.INT) + "<<24>>24)";
      case CHAR -> "(" + numeric(js, from, TypeKind.INT) + "&65535)";
      default -> js;
    };
  }

  /** An operand that JavaScript's {@code +} joins to a string just as Java's does. */
  static String text(JavaModel java, Value value) {
    String js = value.js();
    return switch (value.type().getKind()) {
      case CHAR ->
          js.matches("\\d+")
              ? Js.literal(String.valueOf((char) Integer.parseInt(js)))
              : Js.call("String.fromCharCode", js);
      case DOUBLE -> Js.call("doubleToString", js);
      case FLOAT -> Js.call("floatToString", js);
      case INT, SHORT, BYTE, LONG, BOOLEAN, NULL -> js;
      default -> {
        TypeKind boxed = java.unboxed(value.type());
        if (java.isString(value.type()) || (boxed != TypeKind.NONE && boxClass(boxed).isEmpty())) {
          yield js;
        }
        yield Js.call(java.is(value.type(), "java.lang.Class") ? "classToString" : "stringOf", js);
      }
    };
  }
}
