import { JBox } from "./Number.js";

/** @java java.lang.Character */
export class JCharacter extends JBox {
  toString() {
    return String.fromCharCode(this.v);
  }
}
