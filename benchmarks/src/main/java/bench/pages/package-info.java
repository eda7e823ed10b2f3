/** The workloads that are served over HTTP. The peers' versions are in the folder {@code peers}. */
@NullMarked
package bench.pages;

import org.jspecify.annotations.NullMarked;
