package dev.bose.acceptance.manual;

import static dev.bose.acceptance.manual.ManualPage.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Links within the checkout. Those to other sites are not followed. */
class LinksTest {
  @ParameterizedTest
  @MethodSource("dev.bose.acceptance.manual.ManualPage#all")
  void eachLinkLeadsToAFileAndAHeading(ManualPage page) {
    assertThat(links(page))
        .allSatisfy(
            link -> {
              Path target = target(page, link);
              assertThat(target).exists();
              if (link.getFragment() != null) {
                assertThat(anchors(ManualPage.at(target))).contains(link.getFragment());
              }
            });
  }

  @Test
  void theReadmeLinksEveryFileOfTheManual() throws IOException {
    ManualPage readme = ManualPage.at(ROOT.resolve("README.md"));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      assertThat(links(readme).stream().map(link -> target(readme, link)))
          .containsAll(docs.toList());
    }
  }

  private static List<URI> links(ManualPage page) {
    return Stream.concat(
            page.find(Link.class).stream().map(Link::getDestination),
            page.find(Image.class).stream().map(Image::getDestination))
        .map(URI::create)
        .filter(link -> !link.isAbsolute())
        .toList();
  }

  private static Path target(ManualPage page, URI link) {
    return link.getPath().isEmpty()
        ? page.file()
        : page.file().resolveSibling(link.getPath()).normalize();
  }

  private static List<String> anchors(ManualPage page) {
    IdGenerator ids = IdGenerator.builder().build();
    TextContentRenderer text = TextContentRenderer.builder().build();
    return page.find(Heading.class).stream()
        .map(heading -> ids.generateId(text.render(heading).strip()))
        .toList();
  }
}
