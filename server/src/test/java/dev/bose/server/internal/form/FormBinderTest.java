package dev.bose.server.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import dev.bose.ActionException;
import dev.bose.internal.action.Limits;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormBinderTest {
  private static final Constraints CONSTRAINTS = new Constraints();

  enum Plan {
    FREE,
    PAID_YEARLY
  }

  record Whole(int n) {}

  record Price(@DecimalMin("-10") BigDecimal n) {}

  record Signup(
      @NotBlank @Size(min = 3) String name,
      @Min(18) int age,
      Integer height,
      @Nullable @Size(min = 3) String nick,
      Optional<LocalDate> born,
      boolean news,
      Set<Plan> plans,
      List<@Email String> friends) {}

  record Line(@NotBlank String item, @Min(1) int count) {}

  record Order(@Valid Line first, Optional<Line> gift, List<@Valid Line> lines) {}

  record Tree(String label, Tree child) {}

  record Stay(LocalDate from, LocalDate to) {
    @AssertTrue
    public boolean isOrdered() {
      return from.isBefore(to);
    }
  }

  record Checked(String code) {
    Checked {
      if (code.isEmpty()) {
        throw ActionException.field("code", "is needed");
      }
    }
  }

  record Everything(
      String a,
      Long b,
      Double c,
      BigDecimal d,
      BigInteger e,
      Character f,
      Byte g,
      Float h,
      LocalDate i,
      LocalTime j,
      LocalDateTime k,
      Instant l,
      Year m,
      UUID n,
      URI o,
      Plan p,
      Boolean q,
      List<Integer> r,
      Optional<Tree> s,
      List<@Valid Line> t) {}

  private static <T> T bind(Class<T> type, String body) {
    Submission form = FormReader.urlEncoded(body, Limits.DEFAULT.fields());
    return type.cast(FormBinder.bind(type, form, Limits.DEFAULT, CONSTRAINTS));
  }

  private static Map<String, String> errors(Class<?> type, String body) {
    return catchThrowableOfType(ActionException.class, () -> bind(type, body)).fields();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\" 42 \"|42",
        "\"\u00a042\u3000\"|42",
        "\u200e42|42",
        "+7|7",
        "\u22125|-5",
        "٤٢|42",
        "४२|42",
        "－４２|-42",
        "1 000|1000",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "12,34,567|1234567",
        "1'000|1000",
        "5.0|5",
        "1e3|1000"
      })
  void readsWholeNumbersAsPeopleTypeThem(String typed, int value) {
    assertThat(bind(Whole.class, "n=" + encode(typed)).n()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234|1.234",
        "12,5|12.5",
        "0,125|0.125",
        "1,234.50|1234.50",
        "1.234,50|1234.50",
        "1 234,5|1234.5",
        "٣٫٥|3.5",
        ".5|0.5"
      })
  void readsDecimals(String typed, BigDecimal value) {
    assertThat(bind(Price.class, "n=" + encode(typed)).n()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,000|is ambiguous",
        "1.000|is ambiguous",
        "1.5|must be a whole number",
        "1 2|must be a number",
        "1,23,4|must be a number",
        "0x10|must be a number",
        "NaN|must be a number",
        "2²|must be a number",
        "2147483648|is out of range",
        "1e9999|is out of range",
        "' '|is required"
      })
  void givesAFieldErrorForWhatIsUnclear(String typed, String message) {
    assertThat(errors(Whole.class, "n=" + encode(typed)).get("n")).startsWith(message);
  }

  @Test
  void takesEmptyAndMissingFieldsAsNoValue() {
    assertThat(bind(Signup.class, "name=Ada&age=36&height=&nick=&born=+&friends=&extra=1"))
        .isEqualTo(new Signup("Ada", 36, null, null, Optional.empty(), false, Set.of(), List.of()));
  }

  @Test
  void takesRepeatedFieldsAndAnyScript() {
    Signup signup =
        bind(
            Signup.class,
            "name=%s&age=20&age=20&news=false&news=on&plans=FREE&plans=paid-yearly&born=1990-02-03"
                .formatted(encode(" 李小龍 😀\r\n")));
    assertThat(signup.name()).isEqualTo(" 李小龍 😀\n");
    assertThat(signup.news()).isTrue();
    assertThat(signup.plans()).containsExactly(Plan.FREE, Plan.PAID_YEARLY);
    assertThat(signup.born()).contains(LocalDate.of(1990, 2, 3));
  }

  @Test
  void reportsMistypedAndInvalidFieldsTogether() {
    assertThat(errors(Signup.class, "name=&age=x&height=1&height=2&born=03/04/2030&friends=no"))
        .containsOnly(
            entry("name", "must not be blank"),
            entry("age", "must be a number"),
            entry("height", "must have only one value"),
            entry("born", "must be a date like 2030-12-31"),
            entry("friends", "must be a well-formed email address"));
    assertThat(errors(Price.class, "n=-11"))
        .containsOnly(entry("n", "must be greater than or equal to -10"));
  }

  @Test
  void fillsNestedRecordsAndRows() {
    String first = "first.item=a&first.count=1&gift.item=&gift.count=";
    String rows = "&lines[70].item=c&lines[70].count=%s&lines[9].item=b&lines[9].count=2";
    assertThat(bind(Order.class, first + rows.formatted(3)))
        .isEqualTo(
            new Order(
                new Line("a", 1), Optional.empty(), List.of(new Line("b", 2), new Line("c", 3))));
    assertThat(errors(Order.class, first + rows.formatted(0))).containsOnlyKeys("lines[70].count");
  }

  @Test
  void runsChecksAcrossFieldsAndInTheConstructor() {
    assertThat(errors(Stay.class, "from=2030-01-02&to=2030-01-01")).containsOnlyKeys("ordered");
    assertThat(errors(Stay.class, "from=soon&to=2030-01-01")).containsOnlyKeys("from");
    assertThat(errors(Checked.class, "code=")).containsOnly(entry("code", "is needed"));
  }

  @Test
  void refusesWhatExceedsALimit() {
    assertThat(bind(Tree.class, "child.label=b")).isEqualTo(new Tree(null, new Tree("b", null)));
    assertThatThrownBy(() -> bind(Tree.class, "child.".repeat(40) + "label=x"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("deeper than 32");
    assertThatThrownBy(() -> bind(Whole.class, "n=" + "9".repeat(101)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("longer than 100");
    assertThatThrownBy(() -> bind(Whole.class, "n=1" + "&a=".repeat(1000)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("more than 1000");
  }

  @Test
  void fuzzedFormsGiveAValueOrACleanRefusal() {
    List<String> names =
        List.of(
            "s.label", "s.child.child.label", "t[0].item", "t[0].count", "t[", "t[9999999999].");
    List<String> pieces =
        List.of(
            "1",
            "0",
            "999",
            "-",
            "%2B",
            "+",
            ".",
            ",",
            "e",
            "T",
            ":",
            "Z",
            "2030-12-31",
            "18:30",
            "%",
            "%FF",
            "%00",
            "%D9%A4",
            "%F0%9F%98%80",
            "\ud800",
            "=",
            "&",
            "[",
            "]",
            "FREE",
            "on",
            "9".repeat(60),
            "e999",
            "http://",
            "1-1-1-1-1",
            "%2B999999999-");
    Random random = new Random(6);
    Map<String, Integer> seen = new TreeMap<>();
    for (int round = 0; round < 10_000; round++) {
      StringBuilder body = new StringBuilder();
      for (int field = random.nextInt(4); field >= 0; field--) {
        String letter = Character.toString('a' + random.nextInt(20));
        body.append(random.nextInt(4) == 0 ? names.get(random.nextInt(names.size())) : letter);
        body.append('=');
        random.ints(random.nextInt(5), 0, pieces.size()).forEach(i -> body.append(pieces.get(i)));
        body.append('&');
      }
      seen.merge(ending(body.toString()), 1, Integer::sum);
    }
    assertThat(seen).containsOnlyKeys("value", "ActionException", "Refusal");
    assertThat(seen.values()).allMatch(count -> count > 500);
  }

  private static String ending(String body) {
    try {
      bind(Everything.class, body);
      return "value";
    } catch (ActionException | Refusal clean) {
      return clean.getClass().getSimpleName();
    } catch (RuntimeException e) {
      throw new AssertionError(body, e);
    }
  }
}
