package org.accessio.sparql;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.accessio.sparql.QueryRefusal.Reason;

/**
 * Lets only so many queries run at once, in order of arrival, and no one client take more than half of the places. The
 * queue is short, because each request in it holds one of the threads that staff pages also need.
 */
final class Admission {
    private static final int LONGEST_QUEUE = 48;
    private static final int LONGEST_QUEUE_OF_ONE_CLIENT = 36;

    private final List<Ticket> waiting = new ArrayList<>();
    private final List<Ticket> running = new ArrayList<>();

    private record Ticket(String client, int places, CountDownLatch called) {}

    <T> T run(String client, QueryLimits limits, Supplier<T> query) {
        var ticket = new Ticket(client, limits.concurrency(), new CountDownLatch(1));
        join(ticket);
        try {
            if (!ticket.called().await(limits.time().toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
            return query.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            leave(ticket);
        }
    }

    static QueryRefusal busy() {
        return new QueryRefusal(Reason.BUSY, "sparql.busy");
    }

    private synchronized void join(Ticket ticket) {
        if (waiting.size() >= LONGEST_QUEUE || count(waiting, ticket.client()) >= LONGEST_QUEUE_OF_ONE_CLIENT) {
            throw busy();
        }
        waiting.add(ticket);
        callNext();
    }

    private synchronized void leave(Ticket ticket) {
        waiting.remove(ticket);
        running.remove(ticket);
        callNext();
    }

    private void callNext() {
        for (Iterator<Ticket> queue = waiting.iterator(); queue.hasNext(); ) {
            Ticket next = queue.next();
            if (running.size() < next.places() && count(running, next.client()) < Math.max(1, next.places() / 2)) {
                queue.remove();
                running.add(next);
                next.called().countDown();
            }
        }
    }

    private static long count(List<Ticket> tickets, String client) {
        return tickets.stream().filter(it -> it.client().equals(client)).count();
    }
}
