package dev.bose.acceptance.templates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TemplateErrorsTest {
  /** A method's body, the error that it gives, and the text that the error points at. */
  private record Case(ErrorCode code, String at, String body) {}

  private static Case markup(ErrorCode code, String at, String template) {
    return new Case(code, at, "return html(\"" + template + "\");");
  }

  /** Builds the cases as one file, a line each, since a build reports every error of a step. */
  private static void assertRefused(Case... cases) {
    String methods =
        IntStream.range(0, cases.length)
            .mapToObj(
                i ->
                    "static Html m"
                        + i
                        + "(String x, Signal<Integer> n) { "
                        + cases[i].body
                        + " }\n")
            .collect(Collectors.joining());
    List<Problem> problems =
        TestApp.problems(
            Map.of(
                "app/Bad.java",
                "package app; import static dev.bose.Bose.*; import dev.bose.*; class Bad {\n"
                    + methods
                    + "}"));
    for (int i = 0; i < cases.length; i++) {
      int line = i + 2;
      assertThat(problems.stream().filter(problem -> problem.span().line() == line))
          .as("%s among %s", cases[i].body, problems)
          .extracting(problem -> problem.code() + " " + text(problem.span()))
          .containsExactly(cases[i].code + " " + cases[i].at);
    }
  }

  private static String text(Span span) {
    return span.source().text().substring(span.start(), span.end());
  }

  @Test
  void aHoleWhereNoEscapingIsSafe() {
    assertRefused(
        markup(ErrorCode.UNSAFE_HOLE, "${", "<script>let a = ${x}</script>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<svg><script>${x}</script></svg>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<style>p { color: ${x} }</style>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<${x}></p>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<h${x}></h1>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<p ${x}></p>"),
        markup(ErrorCode.UNSAFE_HOLE, "${", "<!-- ${x} -->"),
        markup(ErrorCode.UNSAFE_HOLE, "onClick", "<p onClick='go(${x})'></p>"),
        markup(ErrorCode.UNSAFE_HOLE, "bose:bind:onclick", "<p bose:bind:onclick='x'></p>"),
        markup(ErrorCode.UNSAFE_HOLE, "bose:bind", "<script bose:bind='x'></script>"),
        markup(ErrorCode.UNSAFE_HOLE, "srcdoc", "<iframe srcdoc='${x}'></iframe>"),
        markup(ErrorCode.UNSAFE_HOLE, "href", "<a href='javascript:go(${x})'></a>"));
  }

  @Test
  void markupThatABrowserWouldRepair() {
    assertRefused(
        markup(ErrorCode.MISNESTED, "<div", "<p><div bose:if='n.get() > 0'></div></p>"),
        markup(ErrorCode.MISNESTED, "<div", "<p><b><div></div></b></p>"),
        markup(ErrorCode.MISNESTED, "<div", "<table><div></div></table>"),
        markup(ErrorCode.MISNESTED, "<form", "<form><div><form></form></div></form>"),
        markup(ErrorCode.MISNESTED, "<tr", "<div><tr></tr></div>"),
        markup(ErrorCode.UNCLOSED_ELEMENT, "<span", "<div><span></div>"),
        markup(ErrorCode.STRAY_END_TAG, "</input>", "<input></input>"),
        markup(ErrorCode.MALFORMED_TAG, "<p", "<p class='a></p>"),
        markup(ErrorCode.REPEATED_ATTRIBUTE, "ID", "<p id=a ID=b></p>"),
        markup(ErrorCode.TEMPLATE_TOO_DEEP, "<div", "<div>".repeat(201)));
  }

  @Test
  void holesAndDirectivesThatCannotBeRead() {
    assertRefused(
        markup(ErrorCode.UNCLOSED_HOLE, "${", "<p>${x</p>"),
        markup(ErrorCode.EMPTY_EXPRESSION, "${ }", "<p>${ }</p>"),
        markup(ErrorCode.UNKNOWN_DIRECTIVE, "bose:state", "<p bose:state='x'></p>"),
        markup(
            ErrorCode.UNKNOWN_DIRECTIVE,
            "bose:on:click.prevnt",
            "<p bose:on:click.prevnt='n.set(1)'></p>"),
        markup(ErrorCode.MISPLACED_DIRECTIVE, "bose:else", "<p></p><p bose:else></p>"),
        markup(ErrorCode.MISPLACED_DIRECTIVE, "bose:key", "<p bose:key='x'></p>"),
        markup(ErrorCode.MISPLACED_DIRECTIVE, "bose:for", "<p bose:for='a in x'></p>"));
  }

  @Test
  void javacTypesEveryExpression() {
    assertRefused(
        markup(ErrorCode.JAVA, "missing", "<p title='\\t${missing}'></p>"),
        markup(ErrorCode.JAVA, "x.size", "<p>\\u00e9\" + \"${x.size()}</p>"));
  }

  @Test
  void valuesOfTheWrongKind() {
    assertRefused(
        new Case(ErrorCode.NOT_CONSTANT, "\"<p>\" + x", "return html(\"<p>\" + x);"),
        new Case(ErrorCode.NOT_IN_PLACE, "r", "Runnable r = () -> {}; effect$(r); return null;"),
        markup(ErrorCode.WRONG_TYPE, "x", "<p bose:on:click='x'></p>"),
        markup(ErrorCode.WRONG_TYPE, "n", "<p bose:show='n'></p>"),
        markup(ErrorCode.WRONG_TYPE, "raw(x)", "<p title='${raw(x)}'></p>"),
        markup(
            ErrorCode.SOMETIMES_CANCELS,
            "bose:on:click",
            "<a bose:on:click='if (n.get() > 0) event.preventDefault();'></a>"));
  }

  @Test
  void aMisspeltClass() {
    assertRefused(
        new Case(
            ErrorCode.UNKNOWN_CLASS,
            "bnt",
            "var s = css$(\".btn{top:0}\"); return html(\"<p class='${s.bnt}'></p>\");"),
        new Case(
            ErrorCode.UNKNOWN_CLASS,
            "\"bnt\"",
            "var s = css$(\".btn{top:0}\"); return raw(s.get(\"bnt\"));"));
  }

  @Test
  void aStringInSingleQuotes() {
    assertRefused(markup(ErrorCode.SINGLE_QUOTES, "'on'", "<p>${x.equals('on')}</p>"));
  }

  @Test
  void mistakesThatJavacWouldWordInBosesOwnTerms() {
    assertRefused(
        markup(ErrorCode.WRONG_TYPE, "x", "<p bose:if='x'></p>"),
        markup(ErrorCode.WRONG_TYPE, "n", "<p bose:for='i : n'>${i}</p>"),
        markup(ErrorCode.SIGNAL_MEMBER, "n.intValue", "<p>${n.intValue()}</p>"),
        new Case(
            ErrorCode.ACTION_LAMBDA, "(long id) -> id", "server$((long id) -> id); return null;"),
        new Case(ErrorCode.ACTION_LAMBDA, "(a, b) -> a", "server$((a, b) -> a); return null;"),
        new Case(
            ErrorCode.ACTION_LAMBDA,
            "s -> System.out.println(s)",
            "Action<String, Void> a = server$(s -> System.out.println(s)); return null;"));
  }

  @Test
  void stateThatAllVisitorsWouldShare() {
    assertRefused(
        new Case(
            ErrorCode.STATIC_STATE,
            "useSignal(0)",
            "return null; } static Object a = useSignal(0); {"),
        new Case(
            ErrorCode.STATIC_STATE,
            "new Store()",
            "return null; } static class Store { Object n = useSignal(0); } static Store s = new Store(); {"),
        new Case(
            ErrorCode.STATIC_STATE, "useRef()", "return null; } static Object b = useRef(); {"));
  }

  @Test
  void liveMarkupThatWouldEndItsParagraph() {
    assertRefused(
        new Case(
            ErrorCode.MISNESTED,
            "box(n.get())",
            "return html(\"<p><b>${box(n.get())}</b></p>\"); }"
                + " static Html box(int i) { return i == 0 ? null : html(\"<div></div>\");"));
  }

  @Test
  void whatTheServerCannotEvaluateInTheBrowsersPlace() {
    assertRefused(
        new Case(
            ErrorCode.NOT_IN_BROWSER,
            "System.getenv(x)",
            "return html(\"<p bose:if='n > 0'>${System.getenv(x) + key}</p>\"); }"
                + " @ServerOnly static String key; {"),
        new Case(
            ErrorCode.NOT_IN_BROWSER,
            "System.getenv(x)",
            "return html(\"<p bose:for='i : java.util.List.of(n.get())'>${row(x)}</p>\"); }"
                + " static Html row(String x) { useSignal(0); return raw(System.getenv(x));"),
        new Case(
            ErrorCode.NOT_IN_BROWSER,
            "System.gc()",
            "Runnable r = () -> System.gc(); return html(\"<p bose:on:click='r'></p>\");"),
        new Case(
            ErrorCode.ACTION_CAPTURES_LIVE,
            "own",
            "$(() -> { int own = n.get(); server$(() -> own).call(); }); return null;"));
  }

  @Test
  void anErrorSaysWhereWhatAndWhatToDo() {
    String source =
        """
        package app.pages;
        class Index {
          static dev.bose.Html page() {
            return dev.bose.Bose.html(\"""
                <h1>Hello</h1>
                <p><div></div></p>
                \""");
          }
        }
        """;
    assertThat(TestApp.problems("\uFEFF" + source.replace("\n", "\r\n")))
        .singleElement()
        .extracting(Problem::getMessage)
        .isEqualTo(
            """
            BOSE019 app/pages/Index.java:6:12
              6 |         <p><div></div></p>
                |            ^^^^
            <div> cannot stand inside <p>: a browser would move it.
            Change one of the two, or move it out.""");
  }
}
