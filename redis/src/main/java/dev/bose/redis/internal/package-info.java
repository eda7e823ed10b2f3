/**
 * The store for several servers. An app never names these classes: the server finds them when
 * `BOSE_REDIS_URL` is set.
 */
@NullMarked
package dev.bose.redis.internal;

import org.jspecify.annotations.NullMarked;
