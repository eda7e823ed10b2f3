package app;

import dev.bose.acceptance.Engine;
import org.junit.jupiter.params.provider.EnumSource;

@EnumSource(Engine.class)
class WithJavaScriptTest extends ServerPages {}
