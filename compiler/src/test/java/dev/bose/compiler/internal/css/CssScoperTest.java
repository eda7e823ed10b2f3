package dev.bose.compiler.internal.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Source;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssScoperTest {
  private static ScopedSheet scope(String css, String salt) {
    return CssScoper.scope(MappedText.of(new Source(Path.of("A.java"), "A.java", css)), salt);
  }

  /** The scoped sheet, with {@code §} for the suffix. */
  private static String shown(String css) {
    ScopedSheet sheet = scope(css, "salt");
    return sheet.classes().entrySet().stream()
        .findFirst()
        .map(name -> sheet.css().replace(name.getValue().substring(name.getKey().length()), "§"))
        .orElse(sheet.css());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          .a , p > .b.c { color : red ; }                  => .a§,p>.b§.c§{color:red}
          body, #id { margin: 0 .5em !important }          => body,#id{margin:0 .5em!important}
          .a { &:hover { top: 0 } & .b { top: 1px } }      => .a§{&:hover{top:0}& .b§{top:1px}}
          .a { a:hover { top: 0 } top: 1px; + .b {} }      => .a§{a:hover{top:0}top:1px;+.b§{}}
          .a :hover, .a:not(.b, :has(> .c)) {}             => .a§ :hover,.a§:not(.b§,:has(>.c§)){}
          li:nth-child(2n + 1 of .a) {}                    => li:nth-child(2n + 1 of .a§){}
          [href$=".pdf"], [class~='a'] .a {}               => [href$=".pdf"],[class~='a'] .a§{}
          .a { @media (width > 1.5em) { top: 0 } }         => .a§{@media (width > 1.5em){top:0}}
          .a { @container x (width > 1px) { .b {} } }      => .a§{@container x (width > 1px){.b§{}}}
          .a { @starting-style { opacity: 0 } }            => .a§{@starting-style{opacity:0}}
          @scope (.a) to (.b) { .c {} }                    => @scope (.a§) to (.b§){.c§{}}
          @layer a.b, c; @layer a.b { .b {} }              => @layer a.b,c;@layer a.b{.b§{}}
          @charset "utf-8"; @future x.y { .a {} }          => @future x.y{.a§{}}
          @page :first { @top-left { content: ".a" } }     => @page :first{@top-left{content:".a"}}
          ::view-transition-old(*.card) {}                 => ::view-transition-old(*.card){}
          :global(.dark) .a, .b:global(.on) {}             => .dark .a§,.b§.on{}
          .a :global .b .c, .d {}                          => .a§ .b .c,.d§{}
          .a :global(.b, .c), .d:global(p) {}              => .a§ :is(.b,.c),.d§:is(p){}
          :global { .a { .b {} } } .c {}                   => .a{.b{}}.c§{}
          .a :global { .b {} }                             => .a§{.b{}}
          .a { top: 0; :global { .b {} } }                 => .a§{top:0;.b{}}
          .sm\\:a, .\\31 0, .größe {}                      => .sm\\:a§,.\\31 0§,.größe§{}
          .a { content: "}; .b /* \\" */"; /* .c { */ }    => .a§{content:"}; .b /* \\" */"}
          .a/**/.b { margin: 1px/**/2px }                  => .a§.b§{margin:1px/**/2px}
          .a { top: calc( 1px + -2px * (3 - 1) ) }         => .a§{top:calc(1px + -2px * (3 - 1))}
          .a { --x: { a: .b; }; --empty: ; }               => .a§{--x:{a: .b;};--empty: }
          @keyframes k { 50.5% { top: 0 } }                => @keyframes k§{50.5%{top:0}}
          p { animation: k 1s, other } @keyframes k {}     => p{animation:k§ 1s,other}@keyframes k§{}
          p { animation-name: "k" } @keyframes "k" {}      => p{animation-name:"k§"}@keyframes "k§"{}
          p { animation: ease ease } @keyframes ease {}    => p{animation:ease ease§}@keyframes ease§{}
          p { color: red } @keyframes red {}               => p{color:red}@keyframes red§{}
          p { animation: k } @keyframes :global(k) {}      => p{animation:k}@keyframes k{}
          p{--n:k;animation:var(--n,k)}@keyframes k{}      => p{--n:k§;animation:var(--n,k§)}@keyframes k§{}
          p{-webkit-animation:k}@-webkit-keyframes k{}     => p{-webkit-animation:k§}@-webkit-keyframes k§{}
          p { mask: url(data:a/b;utf8,x{y;}/*z*/) }        => p{mask:url(data:a/b;utf8,x{y;}/*z*/)}
          p { mask: url(#m), url( '//example.com/a' ) }    => p{mask:url(#m),url('//example.com/a')}
          p { mask: image-set("a.png" type("image/png")) } => p{mask:image-set("../a.png" type("image/png"))}
          @import "/a.css" layer(x); @namespace url(x);    => @import "../a.css" layer(x);@namespace url(x);
          """)
  void scopesAndMinifies(String css, String expected) {
    assertThat(shown(css)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/i/a.png", "i/a.png", "./i/a.png", "'../../i/a.png'", "\"/i/\\61.png\""})
  void findsPublicFilesUnderABasePath(String url) {
    String written = shown("p { background: url(" + url + ") }").split("\"", -1)[1];
    assertThat(URI.create("/shop/_bose/x.css").resolve(written)).hasToString("/shop/i/a.png");
  }

  @Test
  void namesDependOnTheSheetAndItsSalt() {
    ScopedSheet sheet = scope(".sm\\:a {} :global(.b) {}", "one");
    assertThat(sheet.classes()).containsOnlyKeys("sm:a");
    assertThat(sheet).isEqualTo(scope(".sm\\:a {} :global(.b) {}", "one"));
    ScopedSheet other = scope(".sm\\:a {} :global(.b) {}", "two");
    assertThat(other.id()).isNotEqualTo(sheet.id());
    assertThat(other.classes()).isNotEqualTo(sheet.classes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          .a ^{ top: 0                  => CSS_SYNTAX
          .a { top: 0 } ^}              => CSS_SYNTAX
          .a { top: ^calc(1px }         => CSS_SYNTAX
          .a { content: ^"x }           => CSS_SYNTAX
          .a {} ^/* x                   => CSS_SYNTAX
          .a { mask: ^url(a b.png) }    => CSS_SYNTAX
          ^color: red;                  => CSS_SYNTAX
          .a { ^color red }             => CSS_SYNTAX
          .a { ^color: red top: 0 }     => CSS_SYNTAX
          .a { ^color: red .b {} }      => CSS_SYNTAX
          :global { ^color: red }       => CSS_SYNTAX
          .a ^:global() {}              => CSS_SYNTAX
          .a { ^&-b { top: 0 } }        => CSS_DIALECT
          .a { ^composes: b }           => CSS_DIALECT
          .a {} ^// note                => CSS_DIALECT
          .a { color: ^${tint} }        => CSS_HOLE
          """)
  void reportsAFaultAtTheCaret(String marked, ErrorCode code) {
    Problem problem = catchThrowableOfType(Problem.class, () -> shown(marked.replace("^", "")));
    assertThat(problem.code()).isEqualTo(code);
    assertThat(problem.span().start()).isEqualTo(marked.indexOf('^'));
  }

  @Test
  void refusesEndlessNesting() {
    Problem problem = catchThrowableOfType(Problem.class, () -> shown(".a{".repeat(50_000)));
    assertThat(problem.text()).contains("nest more than");
  }

  @Test
  void randomSheetsLoseOnlyTheirPaddingAndGainOnlySuffixes() {
    Random random = new Random(7);
    for (int i = 0; i < 500; i++) {
      String model = rules(random, 3);
      String padded = model.replace("§", "");
      while (padded.contains("·")) {
        padded = padded.replaceFirst("·", pick(random, "", " ", "\n\t", " /* .x { ' */ "));
      }
      assertThat(shown(padded)).as(padded).isEqualTo(model.replace("·", ""));
    }
  }

  @Test
  void damagedSheetsGiveAProblemOrCssThatReadsBackUnchanged() {
    Random random = new Random(11);
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder css = new StringBuilder(rules(random, 2).replaceAll("[§·]", ""));
      int at = random.nextInt(css.length());
      css.replace(at, at + random.nextInt(3), pick(random, "{}()[]\"'\\;:@.,& \n/*".split("", 19)));
      try {
        String once = ":global{" + scope(css.toString(), "").css() + "}";
        assertThat(scope(once, "").classes()).as(css.toString()).isEmpty();
        accepted++;
      } catch (Problem problem) {
        assertThat(problem.span().source().text())
            .as("the input's fault")
            .isEqualTo(css.toString());
      }
    }
    assertThat(accepted).isBetween(100, 2900);
  }

  /** Minified rules, with {@code ·} where padding may go and {@code §} after each class. */
  private static String rules(Random random, int depth) {
    StringBuilder out = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      if (depth > 0 && random.nextInt(4) == 0) {
        out.append(pick(random, "@media (width > .5em)", "@layer a.b", "@starting-style"));
        out.append("·{·").append(rules(random, depth - 1)).append("·}·");
        continue;
      }
      out.append(compound(random)).append(pick(random, " ·", "·>·", "·,·", "·~·"));
      out.append(compound(random)).append("·{·");
      out.append(depth > 0 && random.nextBoolean() ? rules(random, depth - 1) : "");
      out.append(pick(random, "content", "--v")).append("·:·");
      out.append(pick(random, "'.a{;'", "url(data:,.a{;})", ".5em 1.5em", "f(·a·,·b·)", "a.b"));
      out.append("·}·");
    }
    return out.toString();
  }

  private static String compound(Random random) {
    return pick(random, "p", ".a§", "&.b-c§", ".\\.d§:hover", "[x='.e']", ":is(·.f§·,·#g·)");
  }

  private static String pick(Random random, String... choices) {
    return List.of(choices).get(random.nextInt(choices.length));
  }
}
