package dev.bose.acceptance.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.acceptance.TestApp;
import dev.bose.testkit.TestPage;
import dev.bose.testkit.TestSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The kit on the fixtures of forms and of signals that outlive a page. No assertion has to wait.
 */
class ServerFeaturesTest {
  private static TestSite visit(TestApp app) {
    return TestSite.at(URI.create(app.url("/")));
  }

  private static TestApp live() {
    return TestApp.of("live").serve((plugin, config) -> plugin.inMemoryStore());
  }

  @Test
  void aFormReportsItsErrorsAndThenSendsItsFile(@TempDir Path folder) throws IOException {
    Path photo = Files.write(folder.resolve("my photo.png"), new byte[] {0, -1, 13, 10});
    try (TestSite site = visit(TestApp.of("forms"))) {
      TestPage page = site.open("/signup").fill("[name=age]", "12").click("#send");
      assertThat(page.text("#age")).contains("18");
      assertThat(page.attribute("[name=age]", "aria-invalid")).isEqualTo("true");
      assertThat(page.isFocused("[name=name]")).isTrue();

      page.fill("[name=name]", "Zoë").fill("[name=age]", "30").fill("[name=password]", "12345678");
      page.click("[name=topics][value=b]").select("[name=plan]", "PAID");
      page.chooseFiles("[name=photo]", photo).click("#send");
      assertThat(page.text("#result")).isEqualTo("Zoë 30 true [b] PAID go my photo.png:4 on PAID");

      assertThat(page.fill("[name=name]", "leave").click("#send").url()).endsWith("/rows");
    }
  }

  @Test
  void sharedSignalsAndBroadcastsReachEveryVisitor() {
    try (TestApp app = live();
        TestSite site = visit(app)) {
      TestPage mine = site.open("/");
      TestPage theirs = site.newVisitor().open("/");
      for (int count = 1; count <= 20; count++) {
        assertThat(mine.click("#bump").text("#count")).isEqualTo("" + count);
        assertThat(theirs.text("#count")).isEqualTo("" + count);
      }
      theirs.click("#shout");
      assertThat(mine.text("#heard")).isEqualTo("hey hey");
      mine.advance(Duration.ofMinutes(2));
      theirs.click("#add");
      assertThat(mine.texts("li")).containsExactly("note 0");
    }
  }

  @Test
  void aSessionBelongsToOneVisitor() {
    try (TestApp app = live();
        TestSite site = visit(app)) {
      TestPage first = site.open("/cart");
      TestPage second = site.open("/cart");
      TestPage stranger = site.newVisitor().open("/cart");
      assertThat(first.click("#add").text("output")).isEqualTo("1");
      assertThat(first.click("#sign-in").click("#add").text("output")).isEqualTo("2");
      assertThat(second.text("output")).isEqualTo("2");
      assertThat(stranger.text("output")).isEqualTo("0");
      assertThat(second.click("#sign-out").text("output")).isEqualTo("0");
      assertThat(first.text("output")).isEqualTo("0");
    }
  }

  @Test
  void storedSignalsFollowTheirStorage() {
    try (TestSite site = visit(TestApp.of("bindings"))) {
      TestPage first = site.open("/stored").type("input", "draft");
      TestPage second = site.open("/stored");
      first.click("button.count:first-child");
      assertThat(second.texts(".count")).containsExactly("1", "1");
      assertThat(second.value("input")).isEmpty();
      assertThat(first.reload().value("input")).isEqualTo("draft");
      assertThat(first.texts(".count")).containsExactly("1", "1");
      assertThat(site.newVisitor().open("/stored").texts(".count")).containsExactly("0", "0");
    }
  }
}
