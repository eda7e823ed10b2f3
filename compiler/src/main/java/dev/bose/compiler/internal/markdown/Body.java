package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.MappedText;
import java.util.List;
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
            .build()
            .render(document);
    return new Body(List.of(html.split(Embeds.MARK, -1)), embeds);
  }
}
