package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import app.data.Members;
import app.ui.SignIn;
import dev.bose.ActionException;
import dev.bose.Html;
import dev.bose.server.Request;
import io.javalin.http.UploadedFile;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/** A form bound to a record. It behaves the same with JavaScript and without. */
public final class Signup {
  public record Form(
      @NotBlank(message = "Choose a name.") @Size(max = 30, message = "Use 30 characters or fewer.")
          String name,
      @NotBlank(message = "Give your address.") @Email(message = "That is not an email address.")
          String email,
      UploadedFile photo,
      @AssertTrue(message = "Tick the box to go on.") boolean agreed) {}

  public static Html page() {
    var join = server$((Form form) -> join(form));
    return html(
        """
        <title>Sign up</title>
        <h1>Sign up</h1>
        <p class="lead">The server checks this form against a record, with JavaScript or without.</p>
        <form class="card stack" bose:action="join" novalidate>
          <label class="field">Name <input name="name" autocomplete="username" aria-describedby="name-error"></label>
          <span id="name-error" class="error">${join.error("name")}</span>
          <label class="field">Email <input name="email" type="email" autocomplete="email" aria-describedby="email-error"></label>
          <span id="email-error" class="error">${join.error("email")}</span>
          <label class="field">Photo (PNG, optional) <input name="photo" type="file" accept="image/png" aria-describedby="photo-error"></label>
          <span id="photo-error" class="error">${join.error("photo")}</span>
          <label><input name="agreed" type="checkbox" aria-describedby="agreed-error"> I know that this is only a sample</label>
          <span id="agreed-error" class="error">${join.error("agreed")}</span>
          <button class="primary">${join.pending().get() ? "Signing up…" : "Sign up"}</button>
          <p class="error" role="alert">${join.error()}</p>
          <p bose:if="join.result().get() != null" role="status">
            Welcome, ${join.result()}. <a href="${url("/account")}">See your account</a>.
          </p>
        </form>
        """);
  }

  private static String join(Form form) throws IOException {
    String name = form.name().strip();
    byte[] photo = form.photo() == null ? new byte[0] : png(form.photo());
    if (!Request.service(Members.class).add(name, form.email(), photo)) {
      throw ActionException.field("name", "That name is taken.");
    }
    SignIn.start(name);
    return name;
  }

  private static byte[] png(UploadedFile file) throws IOException {
    try (var content = file.content()) {
      byte[] bytes = content.readAllBytes();
      if (!HexFormat.of().formatHex(Arrays.copyOf(bytes, 8)).equals("89504e470d0a1a0a")) {
        throw ActionException.field("photo", "That is not a PNG image.");
      }
      return bytes;
    }
  }
}
