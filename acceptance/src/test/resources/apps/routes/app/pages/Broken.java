package app.pages;

import dev.bose.Html;

public final class Broken {
  public static Html page() {
    throw new IllegalStateException("the password is swordfish");
  }
}
