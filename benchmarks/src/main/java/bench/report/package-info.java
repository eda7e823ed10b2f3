/** Collects the figures of a run. It writes them as Markdown tables and as a chart. */
@NullMarked
package bench.report;

import org.jspecify.annotations.NullMarked;
