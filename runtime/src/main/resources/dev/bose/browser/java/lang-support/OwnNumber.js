import { JObject } from "./objects.js";

/** The root of the application's subclasses of Number. */
export class JOwnNumber extends JObject {
  /** @java java.lang.Number#intValue() */
  ownIntValue() {
    return 0;
  }

  /** What makes the library take it for a number, and derive a byte or a short from it. */
  wholePart() {
    return BigInt(this.ownIntValue());
  }
}
