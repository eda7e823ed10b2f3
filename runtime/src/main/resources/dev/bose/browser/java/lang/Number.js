/** A boxed primitive that JavaScript cannot tell from an `int`. */
export class JBox {
  /** @param {number} v */
  constructor(v) {
    this.v = v;
  }

  /** @java java.lang.Object#equals(Object) @param {any} other */
  equals(other) {
    return other?.constructor === this.constructor && Object.is(this.v, other.v);
  }

  /** @java java.lang.Object#hashCode() */
  hashCode() {
    return this.v;
  }

  /** @java java.lang.Comparable#compareTo(Object) @param {JBox} other */
  compareTo(other) {
    return this.v - other.v;
  }

  toString() {
    return "" + this.v;
  }
}

/** @java java.lang.Short */
export class JShort extends JBox {}

/** @java java.lang.Byte */
export class JByte extends JBox {}
