package org.accessio.web;

/** What a route does for a visitor who has been let in. A thrown {@code Refusal} becomes a 4xx answer. */
@FunctionalInterface
public interface Action {
    void handle(Visit visit) throws Exception;
}
