package dev.bose.acceptance.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the compiler refuses to send, either way. */
class CaptureErrorsTest {
  private static final String SOURCE =
      """
      package app.pages; import static dev.bose.Bose.*; import dev.bose.*; import java.util.*;
      public final class Index {
        interface Orders { void insert(String order); }
        @ServerOnly record Secret(String key) {}
        record Job(String name, Thread thread) {}
        record Account(String name, @ServerOnly String hash) {}
        interface Open {}
        String field = "";
        static final Action<Void, Integer> SHARED = server$(() -> 1);
        public static Html page() { return html("<p></p>"); }
        static void unsendable(Orders orders) { $(() -> orders.insert("")); }
        static void serverOnly(List<Secret> secrets) { $(() -> secrets.size()); }
        static void inField(Job job) { $(() -> Objects.isNull(job.thread())); }
        static void unread(Account account) { $(() -> account.name().length()); }
        static void open() { server$((Open open) -> 1); }
        static void hidden() { server$((Account account) -> 1); }
        static void live(Signal<Integer> count) { server$(() -> count.get()); }
        void instance() { server$(() -> field); }
        static void inBrowser(int id) { server$(() -> id); $(() -> inBrowser(1)); }
        static <T> void generic(T value) { server$(() -> value); }
        static Html waits(Action<Integer, String> find, Signal<Integer> id) { return html("${find.call(id.get())}"); }
        record Rule(String regex) { static final Rule ZIP = new Rule("[0-9]+"); }
        static void pattern(Rule rule) { $(() -> "1".matches(rule.regex())); }
        static void asks(java.util.function.Supplier<String> ask) { $(() -> Browser.log(ask.get())); }
        static void answers(Action<Integer, String> find) { asks(() -> find.call(1)); }
      }
      """;

  private static final List<Problem> PROBLEMS = TestApp.problems(SOURCE);

  private static void check(int line, ErrorCode code, String text) {
    assertThat(PROBLEMS)
        .filteredOn(problem -> problem.span().line() == line)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.code()).isEqualTo(code);
              assertThat(problem.text()).contains(text);
            });
  }

  @Test
  void captures() {
    check(11, ErrorCode.CAPTURE_UNSENDABLE, "`orders` (app.pages.Index.Orders) cannot be sent");
    check(12, ErrorCode.CAPTURE_SERVER_ONLY, "`secrets` (app.pages.Index.Secret)");
    check(13, ErrorCode.CAPTURE_UNSENDABLE, "`job.thread` (java.lang.Thread)");
    check(23, ErrorCode.CAPTURE_PATTERN, "`rule.regex`");
    assertThat(PROBLEMS).noneMatch(problem -> problem.span().line() == 14);
  }

  @Test
  void arguments() {
    check(15, ErrorCode.ACTION_ARGUMENT, "not sealed");
    check(16, ErrorCode.ACTION_ARGUMENT, "`input.hash`");
  }

  @Test
  void actions() {
    check(9, ErrorCode.STATIC_STATE, "static method");
    check(17, ErrorCode.ACTION_CAPTURES_LIVE, "`count`");
    check(18, ErrorCode.ACTION_CAPTURES_THIS, "`this`");
    check(19, ErrorCode.ACTION_IN_BROWSER, "captures `id`");
    check(20, ErrorCode.ACTION_TYPE_VARIABLE, "`T`");
    check(21, ErrorCode.CANNOT_WAIT, "resource$");
    check(25, ErrorCode.CANNOT_WAIT, "a lambda");
  }
}
