package dev.bose.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderTest {
  @ParameterizedTest
  @CsvSource({
    "click, '', ''",
    "click, prevent, installModifiers",
    "keydown, enter, installModifiers installKeys",
    "keydown, 1, installModifiers installKeys",
    "input, debounce 300, installModifiers installDebounce",
    "input, fields, installFields",
    "click, start, installBoot",
    "click, attach, installAttach",
    "mount, '', installAttach installObserver",
    "resize, window, installModifiers installAttach installObserver",
    "wheel, prevent, installModifiers makeCancelable",
  })
  void aPageGetsThePiecesThatItUses(String event, String words, String pieces) {
    List<String> modifiers = words.isEmpty() ? List.of() : List.of(words.split(" "));

    String script = new String(Loader.script("", List.of(event), modifiers, List.of()), UTF_8);

    assertThat(
            Pattern.compile("\\(function (\\w+)")
                .matcher(script)
                .results()
                .map(name -> name.group(1)))
        .containsExactly(("startLoader " + pieces).strip().split(" "));
  }

  @Test
  void noTextCanEndTheScript() {
    String script =
        new String(
            Loader.script("/a\"</script><!--", List.of("x\\\n"), List.of(), List.of("m.js")),
            UTF_8);

    assertThat(script)
        .doesNotContain("</", "<!--")
        .endsWith(
            "(\"/a\\u0022\\u003c/script>\\u003c!--/_bose/\",[\"x\\u005c\\u000a\"],[\"m.js\"])");
  }
}
