/**
 * Renders the same pages with each engine, under JMH. Every engine escapes its values and hands
 * UTF-8 to a stream.
 */
@NullMarked
package bench.render;

import org.jspecify.annotations.NullMarked;
