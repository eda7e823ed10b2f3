/**
 * The benchmarks. Each prints a Markdown table, and first checks that what it compares does the
 * same work.
 */
@NullMarked
package bench;

import org.jspecify.annotations.NullMarked;
