/**
 * Tests an app's pages without a browser. Start a {@link dev.bose.testkit.TestSite}, and open a
 * {@link dev.bose.testkit.TestPage}.
 */
@NullMarked
package dev.bose.testkit;

import org.jspecify.annotations.NullMarked;
