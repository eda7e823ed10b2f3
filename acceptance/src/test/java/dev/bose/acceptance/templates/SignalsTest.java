package dev.bose.acceptance.templates;

import static dev.bose.acceptance.templates.RenderingTest.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.Bose;
import dev.bose.acceptance.TestApp;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SignalsTest {
  private static final TestApp APP = TestApp.of("templates");

  @Test
  void markupAndStateAgreeAfterALateWrite() {
    Document page = get("/late");
    assertThat(page.select("span").eachText()).containsExactly("5", "10", "big");
    assertThat(page.expectFirst("html").attr("bose:state")).contains("[\"s\",5");
  }

  @Test
  void aRequestSeedsItsNamedSignals() {
    assertThat(get("/seeded?v=3").select("span").eachText()).containsExactly("3", "3", "3");
    assertThat(get("/seeded").select("span").eachText()).containsExactly("0", "0", "null");
  }

  @Test
  void requestsNeverSeeEachOthersContext() {
    IntStream.range(1, 25)
        .parallel()
        .forEach(
            n -> {
              assertThat(APP.get("/seeded?v=9999&fail").statusCode()).isEqualTo(500);
              assertThat(get("/seeded?v=" + n).select("span").eachText()).containsOnly("" + n);
              assertThat(get("/seeded").select("span").eachText())
                  .containsExactly("0", "0", "null");
            });
  }

  @Test
  void aThreadOutsideARequestIsToldHowToJoinOne() {
    assertThatThrownBy(() -> Bose.setSSRContext(Map.of())).hasMessageContaining("withContext");
  }

  @Test
  void codeThatSkippedTheCompilerSaysWhatToDo() {
    assertThatThrownBy(() -> Bose.html("<p></p>")).hasMessageContaining("bose-maven-plugin");
  }
}
