package app.pages.account;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import app.data.Members;
import app.ui.SignIn;
import dev.bose.Html;
import dev.bose.server.Request;

public final class Index {
  public static Html page(Members members) {
    String name = SignIn.member().orElseThrow();
    var signOut =
        server$(
            () -> {
              SignIn.end();
              Request.redirect("/");
            });
    return html(
        """
        <title>Your account</title>
        <h1>${name}</h1>
        <p class="lead">A guard keeps this page, and its action, for those who have signed up.</p>
        <form class="card stack" bose:action="signOut">
          <img bose:if="members.photo(name).isPresent()" src="${url("/account/photo")}" alt="You" width="96">
          <p>${members.email(name).orElse("")}</p>
          <button>Sign out</button>
        </form>
        """);
  }
}
