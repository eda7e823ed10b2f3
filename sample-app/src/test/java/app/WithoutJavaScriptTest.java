package app;

import dev.bose.acceptance.Engine;
import org.junit.jupiter.params.provider.EnumSource;

/** Playwright cannot turn scripts off over WebDriver BiDi, which leaves Firefox out. */
@EnumSource(value = Engine.class, names = "CHROMIUM")
class WithoutJavaScriptTest extends ServerPages {
  @Override
  boolean javaScript() {
    return false;
  }
}
