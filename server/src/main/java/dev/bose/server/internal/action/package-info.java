/**
 * Answers the posts that call actions, from scripts and from plain forms. Everything in a request
 * is distrusted until its token has opened.
 */
@NullMarked
package dev.bose.server.internal.action;

import org.jspecify.annotations.NullMarked;
