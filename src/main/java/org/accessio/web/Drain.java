package org.accessio.web;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Lets requests finish when the server stops. Once its patience is over, Jetty closes the connections and then
 * interrupts its threads, which would close the store's files. Between those steps, this waits for every handler.
 */
final class Drain extends GracefulHandler {
    private final ReadWriteLock handling = new ReentrantReadWriteLock();

    Drain(Handler inner) {
        super(inner);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        handling.readLock().lock();
        try {
            return super.handle(request, response, callback);
        } finally {
            handling.readLock().unlock();
        }
    }

    @Override
    protected void doStop() throws Exception {
        handling.writeLock().lock();
        try {
            super.doStop();
        } finally {
            handling.writeLock().unlock();
        }
    }
}
