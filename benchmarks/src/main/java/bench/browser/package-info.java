/**
 * The benchmarks that run in Chromium. They use the one on the PATH, and never download a browser.
 */
@NullMarked
package bench.browser;

import org.jspecify.annotations.NullMarked;
