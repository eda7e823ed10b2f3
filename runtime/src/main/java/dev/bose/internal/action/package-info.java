/**
 * What actions and the web server know of each other. Generated code implements {@link
 * dev.bose.internal.action.ServerFunction}, and the server {@link
 * dev.bose.internal.action.ActionHost}.
 */
@NullMarked
package dev.bose.internal.action;

import org.jspecify.annotations.NullMarked;
