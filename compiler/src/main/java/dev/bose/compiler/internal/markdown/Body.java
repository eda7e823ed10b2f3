package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.MappedText;
import dev.bose.internal.render.MarkdownText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A page's rendered Markdown.
 *
 * @param pieces by turns a stretch of HTML and the index of the embed that follows it
 * @param embeds each {@code ${...}} as typed, in the order of the file
 */
record Body(List<String> pieces, List<MappedText> embeds) {
  /** Deeper nesting is shown as text, which keeps the recursive renderer within its stack. */
  private static final int MAX_DEPTH = 100;

  private static final List<Extension> EXTENSIONS =
      List.of(
          AutolinkExtension.create(),
          FootnotesExtension.create(),
          HeadingAnchorExtension.create(),
          StrikethroughExtension.create(),
          TablesExtension.create(),
          TaskListItemsExtension.create());

  static Body render(MappedText markdown) {
    Node document =
        Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(MAX_DEPTH)
            .maxInlineNesting(MAX_DEPTH)
            .customInlineContentParserFactory(Embed.parser(markdown))
            .build()
            .parse(markdown.toString());
    List<MappedText> embeds = Embeds.extract(document, markdown);
    String html =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .percentEncodeUrls(true)
            .attributeProviderFactory(context -> Body::markBasePath)
            .build()
            .render(document);
    return new Body(pieces(html), embeds);
  }

  /** Leaves a mark with no index before a link or an image that starts at the app's root. */
  private static void markBasePath(Node node, String tag, Map<String, String> attributes) {
    attributes.computeIfPresent(
        tag.equals("img") ? "src" : "href",
        (name, url) ->
            url.startsWith("/") && !url.startsWith("//") ? Embeds.MARK + Embeds.MARK + url : url);
  }

  private static List<String> pieces(String html) {
    String[] parts = html.split(Embeds.MARK, -1);
    List<String> pieces = new ArrayList<>();
    StringBuilder stretch = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i += 2) {
      if (parts[i].isEmpty()) {
        stretch.append(MarkdownText.BASE_PATH);
      } else {
        pieces.add(stretch.toString());
        pieces.add(parts[i]);
        stretch.setLength(0);
      }
      stretch.append(parts[i + 1]);
    }
    pieces.add(stretch.toString());
    return pieces;
  }
}
