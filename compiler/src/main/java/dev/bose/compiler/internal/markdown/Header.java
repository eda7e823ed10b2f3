package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** A page's front matter. It is composed into nodes only, so no YAML tag can construct anything. */
final class Header {
  // These keep the generated initialiser and its constants inside the class file's limits.
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_VALUES = 2_000;
  private static final int MAX_DEPTH = 20;

  private static final Pattern OPEN = Pattern.compile("\\s*?(?md:^)(---|\\+\\+\\+)\\h*\n");
  private static final Pattern CLOSE = Pattern.compile("(?md)^(---|\\.\\.\\.)\\h*$");
  private static final Pattern KEY = Pattern.compile("\\s*[\\w-]+\\h*[:=]");
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setSchema(new CoreSchema()).build();

  private final Source source;
  private String yaml = "";
  private int start;
  private int bodyStart;
  private List<NodeTuple> entries = List.of();
  private int values;

  Header(Source source) {
    this.source = source;
    String text = source.text();
    Matcher open = OPEN.matcher(text);
    if (!open.lookingAt()) {
      return;
    }
    start = open.end();
    Matcher close = CLOSE.matcher(text);
    if (open.group(1).equals("---") && close.find(start)) {
      yaml = text.substring(start, close.start());
      bodyStart = close.end();
      entries = parse();
    } else if (KEY.matcher(text).region(start, text.length()).lookingAt()) {
      throw error(
          open.start(1),
          open.group(1).equals("---") ? "it is never closed" : "it is TOML",
          "Write YAML between two lines of ---");
    }
  }

  /** The offset at which the Markdown starts. */
  int bodyStart() {
    return bodyStart;
  }

  private List<NodeTuple> parse() {
    if (yaml.length() > MAX_LENGTH) {
      throw tooBig(start, MAX_LENGTH + " characters");
    }
    Node root;
    try {
      checkDepth();
      root = new Compose(SETTINGS).composeString(yaml).orElse(null);
    } catch (MarkedYamlEngineException e) {
      Optional<Mark> mark = e.getProblemMark();
      // A fault found only at the end lies where the unfinished construct began.
      boolean atEnd = offset(mark) >= start + yaml.length() && e.getContextMark().isPresent();
      throw error(
          offset(atEnd ? e.getContextMark() : mark),
          e.getProblem().strip(),
          "Correct the YAML. Indent with spaces, and quote a value that holds `: ` or starts with"
              + " punctuation");
    } catch (ReaderException e) {
      int at = start + Math.max(0, yaml.indexOf(e.getCodePoint()));
      throw error(at, "it holds a control character", "Remove it");
    } catch (YamlEngineException e) {
      throw error(start, String.valueOf(e.getMessage()), "Correct the YAML");
    }
    if (root == null) {
      return List.of();
    }
    if (root instanceof MappingNode mapping) {
      return mapping.getValue();
    }
    throw error(
        offset(root),
        "it is not a list of `key: value` lines",
        "Put a space after each colon. To start a page with a rule, write ***");
  }

  /** The composer recurses, so the depth is measured first on the flat stream of events. */
  private void checkDepth() {
    int depth = 0;
    for (Event event : new Parse(SETTINGS).parseString(yaml)) {
      if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw tooBig(offset(event.getStartMark()), MAX_DEPTH + " levels");
      }
    }
  }

  /** A Java expression for all the values, in terms of {@code PageFrontMatter}'s factories. */
  String toJava() {
    values = 0;
    return mapping(entries, 1);
  }

  private String mapping(List<NodeTuple> tuples, int depth) {
    List<String> arguments = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (NodeTuple tuple : tuples) {
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw error(offset(tuple.getKeyNode()), "a key is not text", "Put it in quotes");
      }
      if (!seen.add(key.getValue())) {
        throw error(offset(key), "`" + key.getValue() + "` is given twice", "Keep one");
      }
      arguments.add(JavaText.quote(key.getValue()));
      arguments.add(value(tuple.getValueNode(), depth));
    }
    return "PageFrontMatter.mapping(" + String.join(", ", arguments) + ")";
  }

  private String value(Node node, int depth) {
    // Aliases are expanded here, so a few lines can stand for any number of values.
    if (++values > MAX_VALUES || depth > MAX_DEPTH) {
      throw tooBig(offset(node), MAX_VALUES + " values or " + MAX_DEPTH + " levels");
    }
    if (node instanceof MappingNode mapping) {
      return mapping(mapping.getValue(), depth + 1);
    }
    if (node instanceof SequenceNode sequence) {
      List<String> items = sequence.getValue().stream().map(i -> value(i, depth + 1)).toList();
      return "PageFrontMatter.sequence(" + String.join(", ", items) + ")";
    }
    return absent(node) ? "(Object) null" : JavaText.quote(((ScalarNode) node).getValue());
  }

  /** Whether {@code key} has a value, which must be text. */
  boolean hasText(String key) {
    Node node = find(key);
    if (node != null && !(node instanceof ScalarNode)) {
      throw error(offset(node), "`" + key + "` is not text", "Put its value in quotes");
    }
    return node != null;
  }

  /** The scalars under {@code key}, which holds one or a list of them. */
  List<ScalarNode> scalars(String key) {
    Node node = find(key);
    if (node == null) {
      return List.of();
    }
    List<ScalarNode> scalars = new ArrayList<>();
    for (Node item : node instanceof SequenceNode list ? list.getValue() : List.of(node)) {
      if (!(item instanceof ScalarNode scalar)) {
        throw error(offset(item), "`" + key + "` is not a list of names", "Write [one, two]");
      }
      scalars.add(scalar);
    }
    return scalars;
  }

  private @Nullable Node find(String key) {
    for (NodeTuple tuple : entries) {
      if (tuple.getKeyNode() instanceof ScalarNode name && name.getValue().equals(key)) {
        return absent(tuple.getValueNode()) ? null : tuple.getValueNode();
      }
    }
    return null;
  }

  private static boolean absent(Node node) {
    return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
  }

  int offset(Node node) {
    return offset(node.getStartMark());
  }

  private int offset(Optional<Mark> mark) {
    int codePoints = mark.map(Mark::getIndex).orElse(0);
    return start
        + yaml.offsetByCodePoints(0, Math.min(codePoints, yaml.codePointCount(0, yaml.length())));
  }

  private Problem tooBig(int at, String limit) {
    return error(at, "it has more than " + limit, "Move the data into Java or a resource");
  }

  Problem error(int at, String what, String remedy) {
    return new Problem(ErrorCode.FRONT_MATTER, new Span(source, at, at + 1), what, remedy);
  }
}
