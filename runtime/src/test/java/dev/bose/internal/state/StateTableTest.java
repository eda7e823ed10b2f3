package dev.bose.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bose.Bose;
import dev.bose.ServerOnly;
import dev.bose.Signal;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.LiftedHandler;
import dev.bose.internal.signal.Signals;
import dev.bose.internal.signal.ValueSignal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class StateTableTest {
  record User(String name, String hash) {}

  record Vault(@ServerOnly String key, Object content) {}

  record Pair(Signal<Integer> left, Signal<Integer> right) {}

  private static final String TAGS =
      String.join(
          " ",
          "tag:arrayListFromState=list tag:partialFromState=partial tag:handlerFromState=handler",
          "tag:readOnlyMapFromState=map tag:markupFromState=html",
          "tag:" + Shape.reviverName(User.class.getName()) + "=User",
          "tag:" + Shape.reviverName(Vault.class.getName()) + "=Vault",
          "tag:" + Shape.reviverName(Pair.class.getName()) + "=Pair");

  private final StateTable table = new StateTable((html, at) -> () -> "<b>");
  private final Holder root = table.root();

  private static Closure closure(String facts, String names, Object... captures) {
    return new Closure(Code.of("id", "", TAGS + " " + facts, names), captures);
  }

  private static String read(Class<?> type, String field) {
    return "read:" + type.getName() + "#" + field + " ";
  }

  private String failure(String facts, Object value) {
    table.use(root, closure(facts, "value", value), false);
    return assertThrows(IllegalStateException.class, table::seal).getMessage();
  }

  @Test
  void namesRepeatFromRowToRow() {
    Signal<Integer> total = Bose.useSignal(7);
    List<Holder> rows = new ArrayList<>();
    List<Use> uses = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      rows.add(table.holder(root));
      uses.add(table.use(rows.get(i), closure("", "count total", Bose.useSignal(i), total), true));
    }
    table.seal();
    assertEquals("{\"total\":[\"s\",7]}", root.json());
    for (int i = 0; i < 1000; i++) {
      assertEquals("{\"count\":[\"s\"," + i + "]}", rows.get(i).json());
      assertEquals("count total", uses.get(i).names());
    }
  }

  @Test
  void aClashWithAnAncestorGetsASuffix() {
    Holder inner = table.holder(root);
    table.use(root, "count", Bose.useSignal(1));
    Use use = table.use(inner, "count", Bose.useSignal(2));
    table.seal();
    assertEquals("count2", use.names());
  }

  @Test
  void anEqualScalarIsNotRepeatedInside() {
    Holder inner = table.holder(root);
    table.use(root, "id", 5);
    Use use = table.use(inner, "id", 5);
    table.seal();
    assertEquals("id", use.names());
    assertNull(inner.json());
  }

  @Test
  void aValueInsideAnotherLiesWhereBothUsersSeeIt() {
    Holder first = table.holder(root);
    Holder second = table.holder(root);
    String text = "long ".repeat(20);
    table.use(first, closure("", "texts", new ArrayList<>(List.of(text))), false);
    table.use(second, closure("", "text", new String(text.toCharArray())), false);
    table.seal();
    assertEquals("{\"text\":\"" + text + "\"}", root.json());
    assertEquals("{\"texts\":[\"list\",[\"r\",\"text\"]]}", first.json());
    assertNull(second.json());
  }

  @Test
  void aNamedSignalLiesOnTheRootUnderOneSafeWord() {
    Holder inner = table.holder(root);
    Use use = table.use(inner, "a b;--c>", new ValueSignal<>(1, "a b;--c>"));
    table.seal();
    assertEquals("a_b_-_c_", use.names());
    assertEquals("{\"a_b_-_c_\":[\"s\",1,\"a b;--c>\"]}", root.json());
  }

  @Test
  void textSurvivesTheHtmlParser() {
    table.use(root, "s", "\"\\<\r\n\0\u2028\ud800 \ud83d\ude00");
    table.seal();
    assertEquals(
        "{\"s\":\"\\\"\\\\\\u003c\\u000d\\n\\u0000\\u2028\\ud800 \ud83d\ude00\"}", root.json());
  }

  @Test
  void unreadComponentsLeaveOnlyAFingerprint() {
    List<Holder> holders = new ArrayList<>();
    for (String hash : List.of("secret-1", "secret-1", "secret-2")) {
      Holder holder = table.holder(root);
      holders.add(holder);
      table.use(holder, closure(read(User.class, "name"), "user", new User("Ada", hash)), false);
    }
    table.seal();
    assertTrue(holders.get(0).json().contains("[\"User\",\"Ada\",null]"));
    assertFalse(holders.get(0).json().contains("secret"));
    assertEquals(holders.get(0).json(), holders.get(1).json());
    assertNotEquals(holders.get(0).json(), holders.get(2).json());
  }

  @Test
  void codeInsideAValueReadsFieldsOfObjectsAlreadyMet() {
    LiftedHandler handler = new LiftedHandler(closure(read(User.class, "name"), ""), ".prevent");
    Vault vault = new Vault("key-1", handler);
    String reads = read(Vault.class, "content") + read(Vault.class, "key");
    table.use(root, closure(reads, "user vault", new User("Ada", "x"), vault), false);
    table.seal();
    assertTrue(root.json().contains("\"Ada\""));
    assertTrue(root.json().contains("[\"handler\",\"id\",\".prevent\"]"));
    assertFalse(root.json().contains("key-1"));
    assertEquals(2, table.codes().size());
  }

  @Test
  void aBindingNamesTheSignalsThatItCanRead() {
    Pair pair = new Pair(Bose.useSignal(1), Bose.useSignal(2));
    Closure body = closure(read(Pair.class, "right"), "pair", pair);
    Use left = table.use(root, closure(read(Pair.class, "left"), "pair", pair), true);
    Use right = table.use(root, closure("", "sum", Signals.computed("sum", body, () -> 3)), true);
    Use handler = table.use(root, closure(read(Pair.class, "left"), "pair", pair), false);
    table.seal();
    assertEquals("pair left", left.names());
    assertEquals("sum right", right.names());
    assertEquals("pair", handler.names());
  }

  @Test
  void anErrorGivesThePath() {
    Object value = Bose.useSignal(new Vault("", Map.of("k", Thread.currentThread())));
    String message = failure(read(Vault.class, "content"), value);
    assertTrue(message.startsWith("`value.get().content.values[0]` (java.lang.Thread)"), message);
  }

  @Test
  void aListThatHoldsItselfIsRefused() {
    List<Object> list = new ArrayList<>();
    list.add(list);
    assertTrue(failure("", list).startsWith("`value[0]`"));
  }

  @Test
  void aComparatorIsRefused() {
    assertTrue(failure("", new TreeSet<>(Comparator.comparing(String::length))).contains("compar"));
  }

  @Test
  void depthIsLimited() {
    Object value = 0;
    for (int i = 0; i < 100_000; i++) {
      value = new ArrayList<>(List.of(value));
    }
    assertTrue(failure("", value).endsWith("more than 500 values deep."));
  }

  @Test
  void sizeIsLimited() {
    assertTrue(failure("", Collections.nCopies(60_001, 1)).contains("more than 60000 values"));
  }
}
