package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake lies in a folder of its own, so that one build finds them all. */
class RouteErrorsTest {
  private static final String PAGE = "static Html page() { return null; }";
  private static final Map<String, String> SOURCES = new HashMap<>();

  static {
    add("a/About", "About", PAGE);
    SOURCES.put("app/pages/a/about.md", "# About\n");
    add("b/[id]", "Id", PAGE);
    add("b/_Slug", "_Slug", PAGE);
    add("c/_id/_Id", "_Id", PAGE);
    add("d/__rest/More", "More", PAGE);
    add("e/Guard", "Guard", "static void gaurd() {}");
    add("f/Index", "Index", "Html page() { return null; }");
    add("g/Index", "Index", "static String page() { return null; }");
    add("h/Layout", "Layout", "static Html layout() { return null; }");
    add("i/Guard", "Guard", "static Html guard() { return null; }");
    add("j/_Slug", "_Slug", "static Html page(String name) { return null; }");
    add("k/_Id", "_Id", "static Html page(Thread id) { return null; }");
    add("l/__Path", "__Path", "static Html page(int path) { return null; }");
    add("m/Index", "Index", PAGE + " static Html page(Thread other) { return null; }");
  }

  private static final List<Problem> PROBLEMS = TestApp.problems(SOURCES);

  private static void add(String path, String name, String members) {
    String folder = path.substring(0, path.lastIndexOf('/')).replace('/', '.');
    SOURCES.put(
        "app/pages/" + path + ".java",
        "package app.pages.%s; import dev.bose.Html; class %s {\n%s\n}"
            .formatted(folder, name, members));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a | ROUTE_CONFLICT       | 1 | app/pages/a/About.java both serve /a/about
          b | ROUTE_CONFLICT       | 2 | both serve /b/[id]
          c | ROUTE_NAME           | 2 | two parameters named `id`
          d | ROUTE_NAME           | 2 | nothing can follow `[...rest]`
          e | ROUTE_METHOD_MISSING | 1 | `guard`
          f | ROUTE_METHOD         | 2 | must be static
          g | ROUTE_METHOD         | 2 | must return `Html`
          h | ROUTE_METHOD         | 2 | must take the page
          i | ROUTE_METHOD         | 2 | `void` or `boolean`
          j | ROUTE_ARGUMENT       | 2 | `name`: the route /j/[slug]
          k | ROUTE_PARAMETER_TYPE | 2 | [id] cannot be read as java.lang.Thread
          l | ROUTE_PARAMETER_TYPE | 2 | List<String>
          m | ROUTE_METHOD         | 2 | the only one of its name
          """)
  void isReportedAtTheAuthorsLine(String folder, ErrorCode code, int line, String text) {
    assertThat(PROBLEMS)
        .filteredOn(problem -> problem.span().source().name().startsWith("app/pages/" + folder))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.code()).isEqualTo(code);
              assertThat(problem.span().line()).isEqualTo(line);
              assertThat(problem.text()).contains(text);
            });
  }
}
