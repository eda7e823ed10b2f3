package dev.bose.compiler.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.link.GraalPage;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.LineMarks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is translated, what is said to be read, and how calls that wait come out. */
class TranslatorTest {
  private static final String USERS =
      """
      record User(String name, String passwordHash) {}
      record Team(User lead) {}
      static User user; static Team team; static Signal<String> label; static Signal<User> chosen;
      static List<User> users; static Map<String, User> byName;
      """;

  private static final Map<String, String> SOURCES =
      Map.ofEntries(
          program("Counter", "static Signal<Integer> count;", "count.set(count.get() + 1);"),
          program(
              "NameOnly",
              USERS,
              """
              label.set("Hi " + user.name() + 1.5 + team.lead().name() + byName.get("a").name());
              chosen.set(user);
              label.set(users.stream().filter(u -> u.name().equals("a")).map(User::name).toList().toString());
              """),
          program("Printed", USERS, "label.set(\"\" + List.of(team));"),
          program("Searched", USERS, "users.contains(user);"),
          program("Hashed", USERS, "new HashSet<>(users);"),
          program("Exported", USERS, "Browser.emit(\"picked\", user);"),
          program(
              "Mixed",
              """
              static final Thread POOL = new Thread();
              int total() { return 1; }
              void store() throws Exception { POOL.join(); }
              @Override public String toString() { return System.getenv("HOME"); }
              """,
              "System.out.println(new Mixed().total() + \" only\");"),
          program(
              "WaitingLoops",
              """
              interface Step { void run(int n); }
              static class Plain { public void run(int n) { slowly(n); } }
              static class Inherited extends Plain implements Step {}
              static void slowly(int n) { Browser.sleep(1); System.out.print(n); }
              static void each(List<Integer> all) { all.forEach(WaitingLoops::slowly); }
              static void twice(Step step) { step.run(8); System.out.print(9); }
              """,
              """
              each(List.of(1, 2));
              Map.of(3, 4).forEach((k, v) -> { slowly(k); Optional.of(v).ifPresent(n -> slowly(n)); });
              java.util.stream.IntStream.range(5, 7).forEach(n -> slowly(n));
              Optional.empty().ifPresentOrElse(n -> {}, () -> slowly(7));
              twice(new Inherited());
              """),
          program(
              "Waiting",
              """
              interface Step { int run(int n); }
              static class Quick implements Step { public int run(int n) { return n + 1; } }
              static class Slow implements Step { public int run(int n) { Browser.sleep(1); return n * 10; } }
              static int twice(Step step, int n) { return switch (n) { case 0 -> 0; default -> step.run(step.run(n)); }; }
              """,
              "for (Step step : List.of(new Slow(), new Quick())) System.out.println(twice(step, 2));"));

  private static final Batch BATCH = new Batch(SOURCES);

  private static Map.Entry<String, String> program(String name, String members, String handler) {
    return Map.entry(
        name,
        "import dev.bose.*; import java.util.*; class %s {\n%s\nstatic void main(String[] args) {\n%s\n}}"
            .formatted(name, members, handler));
  }

  private static List<String> reads(String name) {
    return facts(name, "read:");
  }

  private static List<String> facts(String name, String prefix) {
    assertThat(BATCH.problems(name)).isEmpty();
    return BATCH.linked(name).facts().stream()
        .filter(fact -> fact.startsWith(prefix))
        .map(fact -> fact.substring(fact.lastIndexOf('$') + 1))
        .toList();
  }

  @Test
  void aCounterNeedsNoHelper() {
    String code = BATCH.entries.get("Counter").code().replaceAll("Counter\\$\\S*?\\.count\\$", "n");
    assertThat(LineMarks.strip(code))
        .isEqualToIgnoringWhitespace("()=>{writeSignal(n,(readSignal(n).valueOf()+1|0));}");
  }

  @Test
  void accessorsReadOnlyTheirOwnField() {
    assertThat(reads("NameOnly")).containsExactlyInAnyOrder("User#name", "Team#lead");
    assertThat(facts("NameOnly", "compare:")).isEmpty();
  }

  @Test
  void generatedMethodsReadEveryFieldWhereTheyMayRun() {
    assertThat(reads("Printed"))
        .containsExactlyInAnyOrder("Team#lead", "User#name", "User#passwordHash");
    assertThat(reads("Exported")).containsExactlyInAnyOrder("User#name", "User#passwordHash");
    for (String name : List.of("Searched", "Hashed")) {
      assertThat(facts(name, "compare:"))
          .as(name)
          .containsExactlyInAnyOrder("User#name", "User#passwordHash");
    }
  }

  @Test
  void aClassMayHaveMembersForTheServer() {
    assertThat(BATCH.problems("Mixed")).isEmpty();
    try (var page = new GraalPage()) {
      assertThat(page.eval(BATCH.script("Mixed")).asString()).isEqualTo("1 only\n");
    }
  }

  @Test
  void waitingSpreadsThroughVirtualCallsAndSwitches() {
    assertThat(BATCH.problems("Waiting")).isEmpty();
    try (var page = new GraalPage()) {
      page.eval("setTimeout = queueMicrotask; document = { boseOwner: {} }");
      assertThat(page.eval(BATCH.script("Waiting")).asString()).isEmpty();
      assertThat(page.eval("printed.join('')").asString()).isEqualTo("200\n4\n");
    }
  }

  @Test
  void forEachAndInheritedMethodsWaitInTurn() {
    assertThat(BATCH.problems("WaitingLoops")).isEmpty();
    try (var page = new GraalPage()) {
      page.eval("setTimeout = queueMicrotask; document = { boseOwner: {} }");
      assertThat(page.eval(BATCH.script("WaitingLoops")).asString()).isEmpty();
      assertThat(page.eval("printed.join('')").asString()).isEqualTo("123456789");
    }
  }

  @Test
  void otherFilesDoNotChangeTheOutput() {
    Map<String, String> fewer = new HashMap<>(Map.of("Waiting", SOURCES.get("Waiting")));
    Batch alone = new Batch(fewer);
    assertThat(alone.entries.get("Waiting").code()).isEqualTo(BATCH.entries.get("Waiting").code());
    assertThat(BATCH.units.stream().map(Unit::code))
        .containsAll(alone.units.stream().map(Unit::code).toList());
  }
}
