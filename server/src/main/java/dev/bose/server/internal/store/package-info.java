/**
 * Keeps shared and session values. A {@link dev.bose.server.internal.store.Store} holds versioned
 * text, and knows nothing of its meaning.
 */
@NullMarked
package dev.bose.server.internal.store;

import org.jspecify.annotations.NullMarked;
