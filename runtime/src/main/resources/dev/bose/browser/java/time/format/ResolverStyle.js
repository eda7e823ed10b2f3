import { JEnum } from "../../lang-support/Enum.js";

/** Lacks LENIENT, and therefore `values`. @java java.time.format.ResolverStyle */
export class JResolverStyle extends JEnum {
  className() {
    return "java.time.format.ResolverStyle";
  }
}

/** @java #STRICT */
export const resolveStrict = new JResolverStyle("STRICT", 0);

/** @java #SMART */
export const resolveSmart = new JResolverStyle("SMART", 1);
