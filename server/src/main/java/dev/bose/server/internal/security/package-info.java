/**
 * The safe defaults: keys, sealed text, the cross-site check and the content security policy.
 * docs/security.md says what they promise.
 */
@NullMarked
package dev.bose.server.internal.security;

import org.jspecify.annotations.NullMarked;
