package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.MappedText;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** A {@code ${...}} in running text. It is parsed before emphasis, so a {@code *} stays Java's. */
final class Embed extends CustomNode {
  /** All of it as typed; only the opening two characters if it is never closed. */
  final MappedText text;

  private Embed(MappedText text) {
    this.text = text;
  }

  /** Finds embeds in {@code body}, which is the text that the parser is given. */
  static InlineContentParserFactory parser(MappedText body) {
    return new InlineContentParserFactory() {
      @Override
      public Set<Character> getTriggerCharacters() {
        return Set.of('$');
      }

      @Override
      public InlineContentParser create() {
        return state -> parse(state.scanner(), body);
      }
    };
  }

  private static ParsedInline parse(Scanner scanner, MappedText body) {
    Position start = scanner.position();
    if (!scanner.next("${")) {
      return ParsedInline.none();
    }
    Position opened = scanner.position();
    Braces braces = new Braces();
    boolean closed = false;
    while (!closed && scanner.hasNext()) {
      closed = braces.closedBy(scanner.peek());
      scanner.next();
    }
    Position end = closed ? scanner.position() : opened;
    MappedText text = new MappedText(body.source());
    for (SourceLine line : scanner.getSource(start, end).getLines()) {
      SourceSpan span = line.getSourceSpan();
      int origin = span == null ? text.origin(text.length()) : body.origin(span.getInputIndex());
      if (text.length() > 0) {
        text.append('\n', origin);
      }
      for (int i = 0; i < line.getContent().length(); i++) {
        text.append(line.getContent().charAt(i), origin + i);
      }
    }
    return ParsedInline.of(new Embed(text), end);
  }
}
