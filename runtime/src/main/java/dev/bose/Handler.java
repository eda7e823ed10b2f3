package dev.bose;

/** Code that runs in the browser on an event, from {@link Bose#$(Runnable)}. */
public interface Handler {}
