package dev.bose.compiler.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LibraryTest {
  private static final Path PAGE = Path.of("..", "docs", "java-library.md");
  private static final String TABLE_HEADING = "\n## Members\n";

  /**
   * Members that JDK 17 lacks, outside the two files of such; a run on JDK 21 or later checks them.
   */
  private static final String NEWER = ".*MatchException.*|java.util.List#\\w+(First|Last).*";

  private final Library library = Library.load();

  @Test
  void everyTagNamesARealMember() {
    Map<String, String> sources = new TreeMap<>(BrowserSources.load());
    if (Runtime.version().feature() < 21) {
      sources.keySet().removeIf(path -> path.matches(".*(since21|SequencedCollection).js"));
    }
    Library present = new Library(sources);
    List<String> unknown = new ArrayList<>();
    for (String type : present.types()) {
      if (type.startsWith("dev.bose.server.")) {
        // That module is not on this class path; the acceptance tests call its members.
        continue;
      }
      Set<String> real = membersOf(type);
      Stream.concat(Stream.of(""), present.members(type).stream())
          .filter(member -> !real.contains(member))
          .map(member -> type + "#" + member)
          .filter(tag -> Runtime.version().feature() >= 21 || !tag.matches(NEWER))
          .forEach(unknown::add);
    }
    assertEquals(List.of(), unknown);
  }

  /** {@code -Dlibrary.write} brings the page up to date. */
  @Test
  void theReferencePageListsTheTable() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String current = page.substring(0, page.indexOf(TABLE_HEADING)) + TABLE_HEADING + table();
    if (Boolean.getBoolean("library.write")) {
      Files.writeString(PAGE, current);
    } else {
      assertTrue(current.equals(page), PAGE + " is stale; run this test with -Dlibrary.write");
    }
  }

  @Test
  void tagsTakeTheirTypeFromTheOneBeforeOrFromThePath() {
    var table =
        new Library(
            Map.of(
                "a/b/C.js",
                """
                /** @java #f(int) x.Y#g() #h(int[]) @await @literal 1 regex */
                export const one = () => 1;
                /** @java #ZERO */
                export const zero = 0;
                /** @java a.b.C #<init>() */
                export class JC {
                  /** @java #f(int) */
                  *method(n) {}
                }
                """));
    var one = new Binding(Binding.Kind.FUNCTION, "one", true, List.of(new Literal(1, "regex")));
    assertEquals(one, table.find("a.b.C", "f(int)"));
    assertEquals(one, table.find("x.Y", "h(int[])"));
    assertEquals(plain(Binding.Kind.METHOD, "method"), table.findMethod("a.b.C", "f(int)"));
    assertEquals(plain(Binding.Kind.CONSTANT, "zero"), table.find("a.b.C", "ZERO"));
    assertEquals(plain(Binding.Kind.CLASS, "JC"), table.find("a.b.C", ""));
    assertEquals(List.of("<init>()", "ZERO", "f(int)"), table.members("a.b.C"));
    assertNull(table.find("x.Y", "f(int)"));
  }

  @Test
  void aMemberCannotBeBoundTwice() {
    String twice = "/** @java #f() */ function a() {}\n/** @java #f() */ function b() {}";
    var failure =
        assertThrows(IllegalStateException.class, () -> new Library(Map.of("a/B.js", twice)));
    assertEquals("a/B.js binds a.B#f(), which is already bound to a", failure.getMessage());
  }

  private static Binding plain(Binding.Kind kind, String name) {
    return new Binding(kind, name, false, List.of());
  }

  private String table() {
    var table = new StringBuilder();
    String section = "";
    for (String type : library.types().stream().sorted(LibraryTest::byPackage).toList()) {
      if (!type.startsWith("java.")) {
        continue;
      }
      if (!packageOf(type).equals(section)) {
        section = packageOf(type);
        table.append("\n### ").append(section).append("\n\n| Type | Members |\n|---|---|\n");
      }
      String name = type.substring(section.length() + 1);
      String members =
          library.members(type).stream()
              .map(member -> "`" + member.replace("<init>", "new " + name) + "`")
              .map(member -> member.replaceAll("\\((Object,){3,}Object\\)", "(Object,...)"))
              .distinct()
              .collect(Collectors.joining(" "));
      table.append("| `").append(name).append("` | ").append(members).append(" |\n");
    }
    return table.toString();
  }

  private static int byPackage(String a, String b) {
    return packageOf(a).compareTo(packageOf(b));
  }

  private static String packageOf(String type) {
    return type.replaceAll("\\.[A-Z].*", "");
  }

  /** The members as tags write them, inherited ones included; the empty one if the type exists. */
  private static Set<String> membersOf(String name) {
    String prefix = packageOf(name) + ".";
    Class<?> type;
    try {
      type = Class.forName(prefix + name.substring(prefix.length()).replace('.', '$'));
    } catch (ClassNotFoundException e) {
      return Set.of();
    }
    return Stream.of(
            Stream.of(""),
            Arrays.stream(type.getFields()).map(Field::getName),
            Arrays.stream(type.getDeclaredConstructors()).map(it -> "<init>" + parameters(it)),
            Arrays.stream(type.getDeclaredMethods()).map(it -> it.getName() + parameters(it)),
            Arrays.stream(type.getMethods()).map(it -> it.getName() + parameters(it)))
        .flatMap(members -> members)
        .collect(Collectors.toSet());
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", "(", ")"));
  }
}
