package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.List;

public final class __Rest {
  public static Html page(List<String> rest) {
    return html("<p>rest ${rest.toString()}</p>");
  }
}
