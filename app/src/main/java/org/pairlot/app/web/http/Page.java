package org.pairlot.app.web.http;

/** Answers a visit. */
@FunctionalInterface
public interface Page {
    Reply answer(Visit visit);
}
