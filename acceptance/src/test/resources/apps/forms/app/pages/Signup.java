package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Action;
import dev.bose.ActionException;
import dev.bose.Html;
import dev.bose.server.Request;
import io.javalin.http.UploadedFile;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.List;

public final class Signup {
  enum Plan { FREE, PAID }

  record Details(
      @NotBlank String name,
      @Min(18) int age,
      @Size(min = 8) String password,
      String bio,
      boolean news,
      List<String> topics,
      Plan plan,
      String intent,
      UploadedFile photo) {}

  record Welcome(String summary, Plan plan) {}

  public static Html page() {
    var color = useSignal("rgb(1, 2, 3)");
    var signup = server$((Details details) -> register(details));
    return html("""
        <h1 bose:style:color="color">Sign up</h1>
        <form bose:action="signup">
          ${field(signup, "name")}
          ${field(signup, "age")}
          <input name="password" type="password"><span id="password">${signup.error("password")}</span>
          <textarea name="bio"></textarea>
          <input name="news" type="checkbox" checked>
          <input name="topics" type="checkbox" value="a"><input name="topics" type="checkbox" value="b">
          <select name="plan"><option selected>FREE</option><option>PAID</option></select>
          <input name="photo" type="file">
          <button id="send" name="intent" value="go" disabled="${signup.pending()}">Send</button>
        </form>
        <p id="error">${signup.error()}</p>
        <p id="result" bose:if="signup.result().get() != null">
          ${signup.result().get().summary()} on ${signup.result().get().plan()}
        </p>
        """);
  }

  static Html field(Action<?, ?> action, String name) {
    return html("""
        <input name="${name}"><span id="${name}">${action.error(name)}</span>
        """);
  }

  static Welcome register(Details in) throws IOException {
    switch (in.name()) {
      case "taken" -> throw ActionException.field("name", "That name is taken");
      case "crash" -> throw new IOException("the password is swordfish");
      case "leave" -> Request.redirect("/rows");
      default -> {}
    }
    String photo = "0";
    if (in.photo() != null) {
      try (var content = in.photo().content()) {
        photo = in.photo().filename() + ":" + content.readAllBytes().length;
      }
    }
    return new Welcome(
        "%s %s %s %s %s %s %s".formatted(in.name(), in.age(), in.news(), in.topics(), in.plan(), in.intent(), photo),
        in.plan());
  }
}
