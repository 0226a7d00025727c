package org.accessio.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.accessio.account.User;
import org.accessio.text.Refusal;

/**
 * Where features declare their routes. There is no way to add one without saying who may use it. Paths are Javalin's:
 * {@code {name}} is one segment and {@code <name>} is the rest. Fixed segments win, whatever the order of declaration.
 */
public final class Router {
    private final List<Route> routes = new ArrayList<>();
    private final List<BiPredicate<Refusal, Visit>> explainers = new ArrayList<>();
    private final List<Observer> observers = new ArrayList<>();
    private final Jobs jobs = new Jobs();

    /** Told of every request that reached a route, once it has been handled. */
    @FunctionalInterface
    public interface Observer {
        void handled(Route route, int status, Duration took);
    }

    Router() {}

    public Route get(String path, Access access, Action action) {
        return add(new Route("GET", path, access, action));
    }

    public Route post(String path, Access access, Action action) {
        return add(new Route("POST", path, access, action));
    }

    public Route put(String path, Access access, Action action) {
        return add(new Route("PUT", path, access, action));
    }

    public Route delete(String path, Access access, Action action) {
        return add(new Route("DELETE", path, access, action));
    }

    /** Every route declared so far, in the order in which they are tried. */
    public List<Route> routes() {
        return List.copyOf(routes);
    }

    /** Answers one kind of refusal in a way of the feature's own, whichever route threw it. */
    public <R extends Refusal> void explain(Class<R> kind, BiConsumer<R, Visit> answer) {
        explainers.add((refusal, visit) -> {
            if (kind.isInstance(refusal)) {
                answer.accept(kind.cast(refusal), visit);
            }
            return kind.isInstance(refusal);
        });
    }

    public void observe(Observer observer) {
        observers.add(observer);
    }

    /**
     * Runs work on a thread of its own for as long as the server lives: first after a delay, then with a pause between
     * runs. A failure is logged and the job goes on. The thread is never interrupted, as that would close the store.
     */
    public void every(String name, Duration firstDelay, Duration pause, Runnable work) {
        jobs.add(name, firstDelay, pause, work);
    }

    /** Runs before the server waits for its jobs to end, so that a long one can be asked to give up. */
    public void whenStopping(Runnable signal) {
        jobs.whenStopping(signal);
    }

    /** Closes something when the server has stopped, before the archive closes. */
    public void onStop(AutoCloseable resource) {
        jobs.closeAtEnd(resource);
    }

    private Route add(Route route) {
        routes.add(route);
        routes.sort(Route.FIXED_FIRST);
        return route;
    }

    boolean mayOpen(String path, Optional<User> user) {
        return routes.stream()
                .filter(route -> route.method().equals("GET") && route.matches(path))
                .findFirst()
                .filter(route -> route.access().admits(user))
                .isPresent();
    }

    /** Lets a feature answer the refusal, and tells whether one did. */
    boolean explained(Refusal refusal, Visit visit) {
        return explainers.stream().anyMatch(explainer -> explainer.test(refusal, visit));
    }

    void report(Route route, int status, Duration took) {
        observers.forEach(observer -> observer.handled(route, status, took));
    }

    Jobs jobs() {
        return jobs;
    }
}
