package org.accessio.web;

/** One feature's share of the server: its routes and its background jobs. */
@FunctionalInterface
public interface Routes {
    void addTo(Router router);
}
