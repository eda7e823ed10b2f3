package dev.bose.compiler.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What the browser cannot do as the JVM does is an error, on the line marked {@code //!}. */
class RefusalsTest {
  private record Case(String name, ErrorCode code, String text, String members, String handler) {
    String source() {
      return "import dev.bose.*; import java.util.*; class %s {\n%s\nstatic void main(String[] args) throws Exception {\n%s\n}}"
          .formatted(name, members, handler);
    }

    long line() {
      return source().substring(0, source().indexOf("//!")).lines().count();
    }
  }

  private static final String ACTION = "static Action<String, String> save;\n";

  private static final List<Case> CASES =
      List.of(
          new Case(
              "Io",
              ErrorCode.NOT_IN_BROWSER,
              "handler at Io.java:6\n  -> p_io.Io.outer(), used at Io.java:7\n  -> p_io.Io.inner(), used at Io.java:2\nUse it inside server$",
              "static void outer() throws Exception { inner(); }\nstatic void inner() throws Exception {\njava.nio.file.Files.readString(null); //!\n}",
              "outer();"),
          new Case(
              "Threads",
              ErrorCode.NOT_IN_BROWSER,
              "new java.lang.Thread(Runnable)",
              "",
              "new Thread(() -> {}).start(); //!"),
          new Case(
              "Reflection",
              ErrorCode.NOT_IN_BROWSER,
              "Class.getMethods()",
              "",
              "String.class.getMethods(); //!"),
          new Case(
              "NoSource",
              ErrorCode.NOT_IN_BROWSER,
              "org.jsoup.Jsoup.parse(String)",
              "",
              "org.jsoup.Jsoup.parse(\"\"); //!"),
          new Case(
              "Native",
              ErrorCode.NOT_IN_BROWSER,
              "peek()",
              "static native int peek(); //!",
              "peek();"),
          new Case(
              "Virtual",
              ErrorCode.NOT_IN_BROWSER,
              "Virtual.Disk.load()",
              "interface Store { void load(); }\nstatic class Disk implements Store { public void load() {\nSystem.exit(1); //!\n}}",
              "Store store = new Disk(); store.load();"),
          new Case(
              "SecretMethod",
              ErrorCode.SERVER_ONLY_CODE,
              "key()",
              "@ServerOnly static String key() { return \"k\"; }",
              "key(); //!"),
          new Case(
              "SecretConstant",
              ErrorCode.SERVER_ONLY_CODE,
              "KEY",
              "@ServerOnly static final String KEY = \"k\";",
              "String k = \"a\" + KEY; //!"),
          new Case(
              "SecretViaConstant",
              ErrorCode.SERVER_ONLY_CODE,
              "KEY",
              "@ServerOnly static final String KEY = \"k\";\nstatic final String URL = \"/?key=\" + KEY; //!",
              "String url = URL;"),
          new Case(
              "SecretType",
              ErrorCode.SERVER_ONLY_CODE,
              "SecretType.Db",
              "@ServerOnly static class Db { static class Row {} }",
              "new Db.Row(); //!"),
          new Case(
              "SecretComponent",
              ErrorCode.SERVER_ONLY_CODE,
              "hash",
              "record User(@ServerOnly String hash) {} static User user;",
              "user.hash(); //!"),
          new Case(
              "SameString",
              ErrorCode.IDENTITY_COMPARISON,
              "String",
              "",
              "String a = \"a\"; boolean same = a == \"a\"; //!"),
          new Case(
              "SameBox",
              ErrorCode.IDENTITY_COMPARISON,
              "Integer",
              "",
              "List<Integer> n = List.of(1); boolean same = n.get(0) != n.get(0); //!"),
          new Case(
              "SameDecimal",
              ErrorCode.IDENTITY_COMPARISON,
              "BigDecimal",
              "",
              "boolean same = java.math.BigDecimal.valueOf(0) == java.math.BigDecimal.ZERO; //!"),
          new Case(
              "SameTime",
              ErrorCode.IDENTITY_COMPARISON,
              "LocalTime",
              "",
              "boolean same = java.time.LocalTime.of(0, 0) == java.time.LocalTime.MIDNIGHT; //!"),
          new Case(
              "SkeletonTest",
              ErrorCode.NOT_IN_BROWSER,
              "java.util.AbstractList",
              "",
              "Object list = new ArrayList<>(); boolean is = list instanceof AbstractList; //!"),
          new Case(
              "OtherCharset",
              ErrorCode.REFUSED_ARGUMENT,
              "only the charset UTF-8",
              "",
              "byte[] bytes = \"a\".getBytes(\"UTF-16\"); //!"),
          new Case(
              "Counted",
              ErrorCode.SHARED_STATIC,
              "Counted.java:3",
              "static int visits;\nstatic void count() { visits++; }\nstatic Html page() { count(); return null; }",
              "int n = visits; //!"),
          new Case(
              "Filled",
              ErrorCode.SHARED_STATIC,
              "TODOS",
              "static final List<String> TODOS = new ArrayList<>();\nstatic Html page() { TODOS.add(\"a\"); return null; }",
              "TODOS.size(); //!"),
          new Case(
              "Singleton",
              ErrorCode.SHARED_STATIC,
              "ONE",
              "static final Singleton ONE = new Singleton(); int n; void bump() { this.n++; }\nstatic Html page() { ONE.bump(); return null; }",
              "int n = ONE.n; //!"),
          new Case(
              "ReadByAction",
              ErrorCode.SHARED_STATIC,
              "an action reads",
              "static int draft;\nstatic Html page() { Bose.server$(() -> draft + 1); return null; }",
              "draft = 2; //!"),
          new Case(
              "StartTime",
              ErrorCode.SHARED_STATIC,
              "another value",
              "static final long STARTED = System.currentTimeMillis();\nstatic Html page() { return Bose.raw(\"\" + STARTED); }",
              "long n = STARTED; //!"),
          new Case(
              "WaitInLambda",
              ErrorCode.CANNOT_WAIT,
              "a lambda",
              ACTION + "static String send(String s) { return save.call(s); }",
              "List.of(\"a\").stream().map(s -> send(s)); //!"),
          new Case(
              "WaitInCallbackOfMethod",
              ErrorCode.CANNOT_WAIT,
              "a lambda",
              ACTION + "static void twice(Runnable task) { task.run(); task.run(); }",
              "twice(() -> save.call(\"\")); //!"),
          new Case(
              "WaitInConstructor",
              ErrorCode.CANNOT_WAIT,
              "a constructor",
              ACTION + "WaitInConstructor() { save.call(\"\"); } //!",
              "new WaitInConstructor();"),
          new Case(
              "WaitInToString",
              ErrorCode.CANNOT_WAIT,
              "overrides",
              ACTION + "public String toString() { return save.call(\"\"); } //!",
              "String s = \"\" + new WaitInToString();"),
          new Case(
              "UnrelatedArrays",
              ErrorCode.UNTRANSLATABLE,
              "unrelated types",
              "",
              "System.arraycopy(new int[1], 0, new long[1], 0, 1); //!"),
          new Case(
              "MarkedLambda",
              ErrorCode.UNTRANSLATABLE,
              "also a `p_markedlambda.MarkedLambda.Mark`",
              "interface Mark {}",
              "Object o = (Runnable & Mark) () -> {}; //!"),
          new Case(
              "WaitWhenInherited",
              ErrorCode.CANNOT_WAIT,
              "Job.run()",
              ACTION
                  + "static class Job { public void run() { save.call(\"\"); } }\nstatic class Task extends Job implements Runnable {}",
              "Runnable task = new Task(); //!"),
          new Case(
              "WaitInNestedLoop",
              ErrorCode.CANNOT_WAIT,
              "a lambda",
              ACTION,
              "Runnable later = () -> List.of(\"a\").forEach(save::call); later.run(); //!"),
          new Case(
              "OwnList",
              ErrorCode.UNTRANSLATABLE,
              "`java.util.ArrayList.add(Object)`",
              "static class Loud extends ArrayList<String> {\npublic boolean add(String s) { return true; } //!\n}",
              "new Loud();"),
          new Case(
              "LooseRegex",
              ErrorCode.REFUSED_ARGUMENT,
              "compile-time constant",
              "static String p;",
              "\"a\".matches(p); //!"));

  @TestFactory
  Stream<DynamicTest> refusesAtTheAuthorsLine() {
    Map<String, String> sources = new HashMap<>();
    CASES.forEach(each -> sources.put(each.name(), each.source()));
    Batch batch = new Batch(sources);
    return CASES.stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.name(), () -> check(each, batch.problems(each.name()))));
  }

  private static void check(Case expected, List<Problem> problems) {
    assertThat(problems).as(Batch.describe(problems)).hasSize(1);
    Problem problem = problems.get(0);
    assertThat(problem.code()).as(problem.getMessage()).isEqualTo(expected.code());
    assertThat(problem.span().line()).as(problem.getMessage()).isEqualTo(expected.line());
    assertThat(problem.text()).contains(expected.text());
  }
}
