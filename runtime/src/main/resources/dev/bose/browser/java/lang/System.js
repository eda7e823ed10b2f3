import { doubleToString } from "./Double.js";
import { floatToString } from "./Float.js";
import { stringOfChar, stringOfChars } from "./String.js";
import { JArrayIndexOutOfBoundsException } from "./exceptions.js";

/** Writes whole lines to the console, which cannot continue one. */
class JPrintStream {
  /** @param {"log" | "error"} level */
  constructor(level) {
    this.level = level;
    this.unfinished = "";
  }
}

/** @java #out */
export const systemOut = new JPrintStream("log");

/** @java #err */
export const systemErr = new JPrintStream("error");

/** @java java.io.PrintStream#flush() @type {(stream: JPrintStream) => void} */
export function printFlush(stream) {
  if (stream.unfinished) console[stream.level](stream.unfinished);
  stream.unfinished = "";
}

/**
 * @java java.io.PrintStream#print(Object) #print(String) #print(int) #print(long) #print(boolean)
 * @type {(stream: JPrintStream, value: any) => JPrintStream}
 */
export function printValue(stream, value) {
  const lines = `${value}`.split("\n");
  // What is still unfinished when the handler returns must not be lost.
  if (!stream.unfinished) Promise.resolve(stream).then(printFlush);
  lines[0] = stream.unfinished + lines[0];
  stream.unfinished = lines.pop() ?? "";
  for (const line of lines) console[stream.level](line);
  return stream;
}

/**
 * @java java.io.PrintStream#println() #println(Object) #println(String) #println(int)
 * @java java.io.PrintStream#println(long) #println(boolean)
 * @type {(stream: JPrintStream, value?: any) => void}
 */
export const printLine = (stream, value = "") => void printValue(stream, `${value}\n`);

/** @java java.io.PrintStream#print(char) @type {(stream: JPrintStream, code: number) => void} */
export const printChar = (stream, code) => void printValue(stream, stringOfChar(code));

/** @java java.io.PrintStream#println(char) @type {(stream: JPrintStream, code: number) => void} */
export const printCharLine = (stream, code) => printLine(stream, stringOfChar(code));

/**
 * @java java.io.PrintStream#print(char[])
 * @type {(stream: JPrintStream, codes: number[]) => void}
 */
export const printChars = (stream, codes) => void printValue(stream, stringOfChars(codes));

/**
 * @java java.io.PrintStream#println(char[])
 * @type {(stream: JPrintStream, codes: number[]) => void}
 */
export const printCharsLine = (stream, codes) => printLine(stream, stringOfChars(codes));

/** @java java.io.PrintStream#print(double) @type {(stream: JPrintStream, n: number) => void} */
export const printDouble = (stream, n) => void printValue(stream, doubleToString(n));

/** @java java.io.PrintStream#println(double) @type {(stream: JPrintStream, n: number) => void} */
export const printDoubleLine = (stream, n) => printLine(stream, doubleToString(n));

/** @java java.io.PrintStream#print(float) @type {(stream: JPrintStream, n: number) => void} */
export const printFloat = (stream, n) => void printValue(stream, floatToString(n));

/** @java java.io.PrintStream#println(float) @type {(stream: JPrintStream, n: number) => void} */
export const printFloatLine = (stream, n) => printLine(stream, floatToString(n));

/** @java #lineSeparator() @type {() => string} */
export const lineSeparator = () => "\n";

/** @java #currentTimeMillis() @type {() => bigint} */
export const currentTimeMillis = () => BigInt(Date.now());

/** @java #nanoTime() @type {() => bigint} */
export const nanoTime = () => BigInt(Math.round(performance.now() * 1e6));

/**
 * @java #arraycopy(Object,int,Object,int,int)
 * @type {(source: any[], from: number, target: any[], to: number, count: number) => void}
 */
export function systemArrayCopy(source, from, target, to, count) {
  if (Math.min(from, to, count, source.length - from - count, target.length - to - count) < 0) {
    throw new JArrayIndexOutOfBoundsException("arraycopy: the range is out of bounds");
  }
  source.slice(from, from + count).forEach((item, i) => (target[to + i] = item));
}
