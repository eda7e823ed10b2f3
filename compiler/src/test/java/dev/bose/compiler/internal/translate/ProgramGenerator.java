package dev.bose.compiler.internal.translate;

import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes random programs over all the primitive types, whose operands are mostly edge values. */
final class ProgramGenerator {
  private static final List<String> WHOLE =
      List.of("byte", "short", "char", "int", "int", "long", "long");
  private static final List<String> NUMERIC =
      List.of("byte", "short", "char", "int", "int", "long", "long", "float", "double");
  private static final Map<String, String> BOXES =
      Map.of(
          "byte",
          "Byte",
          "short",
          "Short",
          "char",
          "Character",
          "int",
          "Integer",
          "long",
          "Long",
          "float",
          "Float",
          "double",
          "Double");
  private static final Map<String, String> EDGES =
      Map.of(
          "byte", "0 1 -1 127 -128 85",
          "short", "0 1 -1 32767 -32768 256",
          "char", "0 1 97 65535 32768",
          "int",
              "0 1 -1 2 -7 31 32 33 64 46341 16777217 123456789 Integer.MAX_VALUE Integer.MIN_VALUE",
          "long",
              "0L 1L -1L 63L 4294967296L -2147483649L 9007199254740993L 0x4000004000000001L Long.MAX_VALUE Long.MIN_VALUE",
          "float",
              "0f -0f 0.1f -2.5f 16777216f 1e19f Float.MAX_VALUE Float.MIN_VALUE Float.NaN Float.NEGATIVE_INFINITY",
          "double",
              "0.0 -0.0 0.1 -0.5 3.0 2147483647.5 -2147483648.9 9.3e18 1e308 Double.MIN_VALUE Double.NaN Double.POSITIVE_INFINITY");

  private final Random random;
  private int names;

  ProgramGenerator(long seed) {
    random = new Random(seed);
  }

  /** A class whose methods each take every type, change their parameters, and print them. */
  String program(String name, int methods) {
    var out = new StringBuilder("public class " + name + " {\n");
    out.append("static String s(long n) { return \"\" + n; }\n")
        .append("static String s(float n) { return \"f\" + Float.floatToIntBits(n); }\n")
        .append("static String s(double n) { return \"d\" + Double.doubleToLongBits(n); }\n");
    List<String> types = NUMERIC.stream().distinct().toList();
    var main = new StringBuilder("public static void main(String[] args) {\n");
    for (int i = 0; i < methods; i++) {
      out.append("static void m" + i + "(")
          .append(String.join(", ", types.stream().map(type -> type + " " + type + "0").toList()))
          .append(") {\n");
      for (String type : types) {
        out.append(
            "%1$s[] %1$s1 = {%2$s, %1$s0}; %3$s %1$s2 = %4$s;\n"
                .formatted(type, edge(type), BOXES.get(type), edge(type)));
      }
      for (int j = 0; j < 8; j++) {
        out.append(
                "try { %s System.out.println(\"m%d.%d \" + s(%s)); }"
                    .formatted(statement(2), i, j, number(pick(NUMERIC), 3)))
            .append(" catch (ArithmeticException e) { System.out.println(e); }\n");
      }
      out.append("System.out.println(\"\"");
      types.forEach(
          type ->
              out.append(" + s(%1$s0) + ' ' + s(%1$s1[0]) + ' ' + s(%1$s2) + ' '".formatted(type)));
      out.append(");\n}\n");
      for (int j = 0; j < 4; j++) {
        main.append(
            "m" + i + "(" + String.join(", ", types.stream().map(this::edge).toList()) + ");\n");
      }
    }
    return out + main.toString() + "}\n}\n";
  }

  private String statement(int depth) {
    String type = pick(NUMERIC);
    int next = depth - 1;
    return switch (random.nextInt(depth == 0 ? 3 : 7)) {
      case 0 -> place(type) + " = (" + type + ") +" + number(pick(NUMERIC), 2) + ";";
      case 1 -> place(type) + " " + word("+ - * / %") + "= " + number(pick(NUMERIC), 2) + ";";
      case 2 ->
          place(pick(WHOLE)) + " " + word("& | ^ << >> >>>") + "= " + number(pick(WHOLE), 2) + ";";
      case 3 ->
          "if (%s) { %s } else { %s }".formatted(condition(2), statement(next), statement(next));
      case 4 ->
          "l%1$d: for (int i%1$d = 0; i%1$d < 3; i%1$d++) { %2$s if (%3$s) %4$s l%1$d; %5$s }"
              .formatted(
                  names++, statement(next), condition(1), word("break continue"), statement(next));
      case 5 ->
          "switch (%s & 3) { case 0: %s case 1: %s break; default: %s }"
              .formatted(number("int", 1), statement(0), statement(0), statement(0));
      default -> "try { %s } finally { %s }".formatted(statement(next), statement(0));
    };
  }

  /** An expression that, if {@code type} is a whole type, is of a whole type no wider. */
  private String number(String type, int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0
          ? edge(type)
          : random.nextInt(4) == 0 ? type + "2" : place(type);
    }
    boolean whole = WHOLE.contains(type);
    String other =
        whole ? type.equals("long") ? pick(WHOLE) : word("byte short char int") : pick(NUMERIC);
    String left = number(type, depth - 1);
    String text =
        switch (random.nextInt(whole ? 11 : 8)) {
          case 0, 1, 2 -> left + " " + word("+ - * + - * / %") + " " + number(other, depth - 1);
          case 3 -> "(" + type + ") +" + number(pick(NUMERIC), depth - 1);
          case 4 -> word(whole ? "- + ~" : "- +") + left;
          case 5 -> condition(depth - 1) + " ? " + left + " : " + number(other, depth - 1);
          case 6 ->
              word("%s++ %s-- ++%s --%s")
                  .formatted(random.nextBoolean() ? place(type) : type + "2");
          case 7 -> place(type) + " " + word("+ - *") + "= " + number(pick(NUMERIC), depth - 1);
          case 8 -> left + " " + word("& | ^") + " " + number(other, depth - 1);
          default -> left + " " + word("<< >> >>>") + " " + number(pick(WHOLE), depth - 1);
        };
    return "(" + text + ")";
  }

  private String condition(int depth) {
    if (depth > 0 && random.nextBoolean()) {
      return "("
          + word("! !!")
          + condition(depth - 1)
          + " "
          + word("&& || & | ^ == !=")
          + " "
          + condition(depth - 1)
          + ")";
    }
    // The sign opens a box, since two boxes would be compared by identity.
    return "(+"
        + number(pick(NUMERIC), depth)
        + " "
        + word("< <= > >= == !=")
        + " "
        + number(pick(NUMERIC), depth)
        + ")";
  }

  private String place(String type) {
    return random.nextBoolean() ? type + "0" : type + "1[" + word("0 1 int0&1 int0++&1") + "]";
  }

  private String edge(String type) {
    return "((" + type + ") " + word(EDGES.get(type)) + ")";
  }

  private String word(String choices) {
    return pick(List.of(choices.split(" ")));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
