package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormErrorsTest {
  private record Case(String input, String markup, ErrorCode code, String text) {}

  private static final String FORM = "<form bose:action='save'>%s</form>";
  private static final List<Case> CASES =
      List.of(
          new Case("Order", "<div bose:action='save'></div>", ErrorCode.FORM_PLACE, "<form>"),
          new Case(
              "Order",
              "<form bose:action='save' action='/x'></form>",
              ErrorCode.FORM_PLACE,
              "also"),
          new Case("Order", "<form bose:action='1'></form>", ErrorCode.WRONG_TYPE, "an Action"),
          new Case("String", FORM.formatted(""), ErrorCode.FORM_TYPE, "the action's argument"),
          new Case("Odd", FORM.formatted(""), ErrorCode.FORM_TYPE, "`counts`"),
          new Case(
              "Order",
              FORM.formatted("<p><input name='nmae'></p>"),
              ErrorCode.FORM_FIELD,
              "`nmae`. Its fields are: name, lines[0].count"),
          new Case(
              "Order",
              FORM.formatted("<input bose:for='i : List.of(1)' name='lines[${i}].cuont'>"),
              ErrorCode.FORM_FIELD,
              "cuont"),
          new Case(
              "Order",
              FORM.formatted("<input type='file' name='name'>"),
              ErrorCode.FORM_FILE,
              "`name`"));

  private static String page(String name, String input, String markup) {
    return TestApp.page(
        name,
        """
        record Line(int count) {} record Order(String name, List<Line> lines) {}
        record Odd(Map<String, Integer> counts) {} var save = server$((%s in) -> 1);
        return html("%s");
        """
            .formatted(input, markup));
  }

  @Test
  void mistakesAreReportedAtTheirLine() {
    Map<String, String> sources = new HashMap<>();
    for (int i = 0; i < CASES.size(); i++) {
      sources.put(
          "app/pages/P" + i + ".java", page("P" + i, CASES.get(i).input(), CASES.get(i).markup()));
    }
    String fine =
        "<input name='lines[3].count'><input name='_csrf'><input name='${1}'><button name='b'></button>";
    sources.put("app/pages/Right.java", page("Right", "Order", FORM.formatted(fine)));

    List<Problem> problems = TestApp.problems(sources);
    assertThat(problems)
        .zipSatisfy(
            CASES,
            (problem, expected) -> {
              assertThat(problem.code()).isEqualTo(expected.code());
              assertThat(problem.text()).contains(expected.text());
              assertThat(problem.span().line()).isEqualTo(3);
            });
  }
}
