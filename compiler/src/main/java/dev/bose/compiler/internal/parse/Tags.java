package dev.bose.compiler.internal.parse;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What HTML says about elements and attributes, as far as templates need it. */
public final class Tags {
  private static final Set<String> VOID =
      words("area base br col embed hr img input link meta source track wbr");
  private static final Set<String> RAW_TEXT = words("script style iframe xmp noembed noframes");
  private static final Set<String> ENDS_PARAGRAPH =
      words(
          "address article aside blockquote details dialog div dl dd dt fieldset figcaption figure"
              + " footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search"
              + " section summary table ul");
  private static final Set<String> OPTIONAL_END =
      words(
          "html head body p li dt dd rt rp optgroup option caption colgroup thead tbody tfoot tr td th");
  private static final Set<String> HOLDS_NO_TEXT =
      words("html head table thead tbody tfoot tr colgroup");
  private static final Set<String> SVG_ONLY =
      words(
          "circle clippath defs ellipse filter foreignobject g line lineargradient marker mask path"
              + " pattern polygon polyline radialgradient rect stop symbol text textpath tspan use");
  private static final Set<String> BOOLEAN_ATTRIBUTES =
      words(
          "allowfullscreen async autofocus autoplay checked controls default defer disabled"
              + " formnovalidate hidden indeterminate inert ismap itemscope loop multiple muted"
              + " nomodule novalidate open playsinline readonly required reversed selected");
  private static final Set<String> URL_ATTRIBUTES =
      words("href src action formaction poster cite data ping background manifest xlink:href");

  private Tags() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  public static boolean isVoid(Node.Element element) {
    return element.namespace() == Node.Namespace.HTML && VOID.contains(element.name());
  }

  /** Whether the element's content is neither markup nor escapable. */
  public static boolean isRawText(Node.Element element) {
    return RAW_TEXT.contains(element.name());
  }

  /** Whether the element's content is always text, so that it cannot hold a range. */
  public static boolean isTextOnly(Node.Element element) {
    return element.is("title") || element.is("textarea");
  }

  /** Whether a browser drops a newline that comes first in the element. */
  public static boolean swallowsNewline(Node.Element element) {
    return element.is("pre") || element.is("textarea");
  }

  public static boolean belongsInHead(Node.Element element) {
    return (element.is("title") || element.is("meta") || element.is("link"))
        && element.attribute("itemprop") == null;
  }

  /**
   * What a title, meta or link overrides, as {@code title} or {@code name=viewport}; may be empty.
   */
  public static String headKey(Node.Element element) {
    if (element.is("title") || element.attribute("charset") != null) {
      return element.is("title") ? "title" : "charset";
    }
    for (String name :
        element.is("meta") ? List.of("name", "property", "http-equiv") : List.of("rel")) {
      Attribute attribute = element.attribute(name);
      String value = attribute == null ? null : attribute.constant();
      if (value != null && (element.is("meta") || value.equalsIgnoreCase("canonical"))) {
        return name + "=" + value.toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  /** Whether a browser ends an open {@code p} at this element's start tag. */
  public static boolean endsParagraph(Node.Element element) {
    return element.namespace() == Node.Namespace.HTML && ENDS_PARAGRAPH.contains(element.name());
  }

  public static boolean isBooleanAttribute(String name) {
    return BOOLEAN_ATTRIBUTES.contains(name.toLowerCase(Locale.ROOT));
  }

  public static boolean isUrlAttribute(Node.Element element, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.equals("data") ? element.is("object") : URL_ATTRIBUTES.contains(lower);
  }

  static boolean holdsNoText(Node.Element element) {
    return element.namespace() == Node.Namespace.HTML && HOLDS_NO_TEXT.contains(element.name());
  }

  static boolean hasOptionalEnd(Node.Element element) {
    return element.namespace() == Node.Namespace.HTML && OPTIONAL_END.contains(element.name());
  }

  /** Whether a component that starts with this tag can only be meant for use inside an svg. */
  static boolean isSvgOnly(String lowerName) {
    return SVG_ONLY.contains(lowerName);
  }

  /** Whether the start tag {@code next} ends the open element {@code open}. */
  static boolean ends(String open, String next) {
    boolean section = next.equals("tbody") || next.equals("thead") || next.equals("tfoot");
    boolean row = section || next.equals("tr");
    boolean cell = row || next.equals("td") || next.equals("th");
    return switch (open) {
      case "p" -> cell || ENDS_PARAGRAPH.contains(next);
      case "li" -> next.equals("li");
      case "dt", "dd" -> next.equals("dt") || next.equals("dd");
      case "rt", "rp" -> next.equals("rt") || next.equals("rp");
      case "option" -> next.equals("option") || next.equals("optgroup");
      case "optgroup" -> next.equals("optgroup");
      case "td", "th" -> cell;
      case "tr", "colgroup" -> row;
      case "caption" -> row || next.equals("colgroup");
      case "thead", "tbody", "tfoot" -> section;
      case "head" -> next.equals("body");
      default -> false;
    };
  }
}
