/** The page that the benchmark of streams follows. */
@NullMarked
package bench.pages;

import org.jspecify.annotations.NullMarked;
