package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects a document's embedded expressions and leaves a mark in the place of each. Inside code,
 * whether Markdown's or HTML's, they stay as typed.
 */
final class Embeds extends AbstractVisitor {
  /** Stands on both sides of an embed's index. The parser lets no NUL of the author's through. */
  static final String MARK = "\0";

  private static final Set<String> CODE = Set.of("code", "pre", "kbd", "samp");
  private static final Set<String> RAW_TEXT = Set.of("script", "style", "textarea", "title");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?(?:-->|\\z)|<(/?)([a-zA-Z][^\\s/>]*+)((?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+)>"
              + "|\\\\?\\$\\{");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s=/]++)(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|\\S*+))?");

  private final MappedText body;
  private final List<MappedText> found = new ArrayList<>();
  private int codeDepth;
  private @Nullable String rawText;

  private Embeds(MappedText body) {
    this.body = body;
  }

  /** Each embed as typed, at the index that its mark holds. */
  static List<MappedText> extract(Node document, MappedText body) {
    Embeds embeds = new Embeds(body);
    document.accept(embeds);
    return embeds.found;
  }

  @Override
  public void visit(Paragraph paragraph) {
    boolean alone = codeDepth == 0 && rawText == null && onlyEmbeds(paragraph);
    visitChildren(paragraph);
    if (alone) {
      // A component may well hold a div, which a browser would move out of a p.
      StringBuilder marks = new StringBuilder();
      for (Node child = paragraph.getFirstChild(); child != null; child = child.getNext()) {
        marks.append(child instanceof HtmlInline mark ? mark.getLiteral() : "\n");
      }
      HtmlBlock block = new HtmlBlock();
      block.setLiteral(marks.toString());
      replace(paragraph, block);
    }
  }

  private static boolean onlyEmbeds(Paragraph paragraph) {
    for (Node child = paragraph.getFirstChild(); child != null; child = child.getNext()) {
      boolean space =
          child instanceof SoftLineBreak
              || (child instanceof Text text && text.getLiteral().isBlank());
      if (!space && !(child instanceof Embed)) {
        return false;
      }
    }
    return paragraph.getFirstChild() instanceof Embed;
  }

  @Override
  public void visit(Image image) {
    // Its children become the alt attribute, where no markup can go.
    codeDepth++;
    visitChildren(image);
    codeDepth--;
  }

  @Override
  public void visit(CustomNode node) {
    if (!(node instanceof Embed embed)) {
      visitChildren(node);
    } else if (codeDepth > 0 || rawText != null) {
      replace(embed, new Text(embed.text.toString()));
    } else {
      HtmlInline mark = new HtmlInline();
      mark.setLiteral(mark(embed.text));
      replace(embed, mark);
    }
  }

  @Override
  public void visit(HtmlInline html) {
    int start = html.getSourceSpans().isEmpty() ? 0 : html.getSourceSpans().get(0).getInputIndex();
    MappedText text = new MappedText(body.source());
    for (int i = 0; i < html.getLiteral().length(); i++) {
      text.append(html.getLiteral().charAt(i), body.origin(start + i));
    }
    html.setLiteral(scan(text));
  }

  @Override
  public void visit(HtmlBlock html) {
    Source source = body.source();
    int line = source.line(body.origin(html.getSourceSpans().get(0).getInputIndex()));
    MappedText text = new MappedText(source);
    for (String content : html.getLiteral().split("\n", -1)) {
      // A quote or a list strips only the start of a line, so the ends line up.
      int end = source.lineStart(line) + source.lineText(line).length();
      for (int i = 0; i < content.length(); i++) {
        text.append(content.charAt(i), Math.max(0, end - content.length() + i));
      }
      text.append('\n', end);
      line++;
    }
    html.setLiteral(scan(text.slice(0, text.length() - 1)));
  }

  private String scan(MappedText html) {
    String text = html.toString();
    StringBuilder out = new StringBuilder();
    Matcher markup = MARKUP.matcher(text);
    int copied = 0;
    int at = skipRawText(text, 0);
    while (markup.find(at)) {
      at = markup.end();
      if (markup.group(2) != null) {
        tag(html, markup);
        at = skipRawText(text, at);
      } else if (codeDepth == 0 && markup.group().startsWith("\\")) {
        out.append(text, copied, markup.start());
        copied = markup.start() + 1;
      } else if (codeDepth == 0 && markup.group().startsWith("$")) {
        at = endOfEmbed(text, at);
        out.append(text, copied, markup.start()).append(mark(html.slice(markup.start(), at)));
        copied = at;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  private int skipRawText(String text, int from) {
    if (rawText == null) {
      return from;
    }
    Matcher close = Pattern.compile("(?i)</" + rawText + "[\\s/>]").matcher(text);
    if (!close.find(from)) {
      return text.length();
    }
    rawText = null;
    return close.start();
  }

  private static int endOfEmbed(String text, int opened) {
    Braces braces = new Braces();
    for (int i = opened; i < text.length(); i++) {
      if (braces.closedBy(text.charAt(i))) {
        return i + 1;
      }
    }
    return opened;
  }

  private void tag(MappedText html, Matcher tag) {
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    boolean opens = tag.group(1).isEmpty();
    Matcher attribute = ATTRIBUTE.matcher(html.toString()).region(tag.start(3), tag.end(3));
    while (codeDepth == 0 && attribute.find()) {
      boolean directive = attribute.group(1).toLowerCase(Locale.ROOT).startsWith("bose:");
      if (directive || attribute.group().contains("${")) {
        throw new Problem(
            ErrorCode.MARKDOWN_TAG,
            html.span(attribute.start(), attribute.end()),
            directive ? "`" + attribute.group(1) + "`" : "${...}");
      }
    }
    if (CODE.contains(name)) {
      codeDepth = opens ? codeDepth + 1 : Math.max(0, codeDepth - 1);
    } else if (opens && RAW_TEXT.contains(name)) {
      rawText = name;
    }
  }

  private String mark(MappedText embed) {
    if (embed.length() == 2 || embed.toString().substring(2, embed.length() - 1).isBlank()) {
      throw new Problem(
          ErrorCode.MARKDOWN_EMBED,
          embed.span(0, embed.length()),
          embed.length() == 2 ? "is not closed before the end of its paragraph" : "is empty");
    }
    found.add(embed);
    return MARK + (found.size() - 1) + MARK;
  }

  private static void replace(Node old, Node replacement) {
    old.insertBefore(replacement);
    old.unlink();
  }
}
