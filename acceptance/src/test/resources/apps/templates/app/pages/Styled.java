package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Styled {
  private static final Styles UNUSED = css$(".other { color: blue }");
  private static final Styles SHEET = css$(".big-note { color: red }");

  public static Html page() {
    return html("<p class='${SHEET.big-note}'></p>");
  }
}
