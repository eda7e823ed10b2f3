/**
 * Starts each contestant's server in a process of its own, on loopback. The benchmarks here load
 * those servers.
 */
@NullMarked
package bench.http;

import org.jspecify.annotations.NullMarked;
