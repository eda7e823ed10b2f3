package dev.bose.compiler.internal.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Source;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code ¶} is a line end and {@code «x»} an embedded expression. */
class MarkdownPagesTest {
  private static Source source(String name, String text) {
    return new Source(Path.of(name), name, text.replace('¶', '\n'));
  }

  private static JavaFile java(String text) {
    return MarkdownPages.toJava(source("app/pages/a.md", text));
  }

  private static String html(String text) {
    Body body = Body.render(MappedText.of(source("a.md", text)));
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < body.pieces().size(); i++) {
      String piece = body.pieces().get(i);
      if (i % 2 == 0) {
        html.append(piece);
      } else {
        String embed = body.embeds().get(Integer.parseInt(piece)).toString();
        html.append('«').append(embed, 2, embed.length() - 1).append('»');
      }
    }
    return html.toString().replace("\n", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          §# Two words§                  => <h1 id="two-words">Two words</h1>
          ~~no~~                         => <del>no</del>
          see www.example.com            => <a href="http://www.example.com">
          - [x] done                     => <input type="checkbox" disabled="" checked=""> done
          a | b¶-|-¶1 | ${x}             => <td>«x»</td>
          a[^n]¶¶[^n]: ${note}           => «note»
          is ${a * b * c}, _so_          => <p>is «a * b * c», <em>so</em></p>
          > ${f("}", '{',¶> () -> {})}   => <blockquote>«f("}", '{',() -> {})»</blockquote>
          $${price} or $5                => <p>$«price» or $5</p>
          \\${x}                         => <p>${x}</p>
          `${x} bose:bind`               => <code>${x} bose:bind</code>
          ```¶<b bose:bind="x">${x}¶```  => <code>&lt;b bose:bind=&quot;x&quot;&gt;${x}</code>
          a¶¶    ${x}                    => <code>${x}</code>
          a <code>${x<y}</code> ${z}     => <code>${x&lt;y}</code> «z»
          <pre>${ ¶¶${x}</pre>¶¶${y}     => <pre>${ ${x}</pre>«y»
          <script>`<pre>${x}`</script>${y} => <script>`<pre>${x}`</script>«y»
          <!-- ${x} -->                  => <!-- ${x} -->
          <div>${a > 1} \\${b}</div>     => <div>«a > 1» ${b}</div>
          ![${x}](a.png)                 => alt="${x}"
          """)
  void renders(String markdown, String expected) {
    assertThat(html(markdown)).contains(expected);
  }

  @Test
  void anEmbedOnItsOwnIsNotInsideAParagraph() {
    assertThat(html("a¶¶${x}¶${y}¶¶b")).isEqualTo("<p>a</p>«x»«y»<p>b</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---¶title: 😀¶---¶¶text ${f(¶  wrong)}",
        "- > a | b¶  > -|-¶  > 1 | ${wrong}",
        "> <div>¶>   ${wrong}¶> </div>",
        "## Head ${wrong} ##"
      })
  void generatedJavaPointsAtTheMarkdown(String markdown) {
    MappedText text = java(markdown).text();
    assertThat(text.origin(text.toString().indexOf("wrong"))).isEqualTo(markdown.indexOf("wrong"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          ---¶title: 😀 a^: b¶---             => FRONT_MATTER
          ---¶title: ^"open¶---               => FRONT_MATTER
          ---¶a: 1¶^a: 2¶---                  => FRONT_MATTER
          ---¶title: ^[a]¶---                 => FRONT_MATTER
          ---¶^title:x¶---                    => FRONT_MATTER
          ---¶a: ^*nowhere¶---                => FRONT_MATTER
          ---¶a: ^&a [*a]¶---                 => FRONT_MATTER
          ---¶imports: [^"a.B; class X"]¶---  => FRONT_MATTER
          ^---¶title: a¶¶text                 => FRONT_MATTER
          ^+++¶title = "a"¶+++                => FRONT_MATTER
          text ^${x¶¶}                        => MARKDOWN_EMBED
          <div>^${ }</div>                    => MARKDOWN_EMBED
          a <b ^bose:bind="x"></b>            => MARKDOWN_TAG
          <div ^title="${x}"></div>           => MARKDOWN_TAG
          """)
  void reportsAFaultAtTheCaret(String marked, ErrorCode code) {
    Problem problem = catchThrowableOfType(Problem.class, () -> java(marked.replace("^", "")));
    assertThat(problem.code()).isEqualTo(code);
    assertThat(problem.span().start()).isEqualTo(marked.indexOf('^'));
  }

  @Test
  void frontMatterHasLimits() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x, x]¶");
    for (int i = 1; i < 15; i++) {
      aliases.append("a%1$d: &a%1$d [*a%2$d, *a%2$d, *a%2$d]¶".formatted(i, i - 1));
    }
    for (Object yaml :
        new Object[] {aliases, "a: " + "[".repeat(9000), "a: " + "x".repeat(30000)}) {
      Problem problem = catchThrowableOfType(Problem.class, () -> java("---¶" + yaml + "¶---"));
      assertThat(problem.text()).contains("it has more than");
    }
  }

  @Test
  void mergeKeysAreFollowedAndTagsConstructNothing() {
    assertThat(java("---¶a: &a {x: 1}¶b: {<<: *a}¶c: !!java.io.File 007¶---").text().toString())
        .contains("\"b\", PageFrontMatter.mapping(\"x\", \"1\"), \"c\", \"007\"");
  }

  @Test
  void endlessNestingBecomesText() {
    assertThat(html(">".repeat(20_000) + " end")).contains("end");
    assertThat(html("*a ".repeat(5000) + "end" + " a*".repeat(5000))).contains("end");
  }

  @Test
  void everyFileGetsItsOwnLegalClass() {
    assertThat(
            Stream.of("a-b/c.md", "a.b/c.md", "new/1 é.md", "a/b-c.md", "a/b_c.md", "a/B_c.md")
                .map(name -> MarkdownPages.toJava(source("pages/" + name, "")).path())
                .map(path -> path.replace(".java", "").replace('/', '.'))
                .map(name -> name.toLowerCase(java.util.Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(SourceVersion::isName);
  }

  @Test
  void anyTextGivesAClassOrAProblem() {
    String[] words =
        "${ } x \" ' ` ``` ¶ ¶¶ > - * [ ]( ) ![ <div> </pre> <pre> <!-- --> | --- : \t \\ # \0 😀"
            .split(" ", -1);
    Random random = new Random(3);
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "---¶" : "");
      random.ints(16, 0, words.length).forEach(word -> text.append(words[word]));
      try {
        assertThat(java(text.toString()).text().toString()).matches("[ -~\n]+");
      } catch (Problem problem) {
        assertThat(problem.getMessage()).startsWith("BOSE08");
      }
    }
  }
}
