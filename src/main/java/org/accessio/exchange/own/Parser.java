package org.accessio.exchange.own;

import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.register.Term;
import org.accessio.text.Words;

/** Goes through a file in one of Accessio's own layouts, as often as it is asked to. */
interface Parser {
    /** Receives what a file holds, in the file's order. */
    interface Sink {
        void record(Incoming record, Basis basis);

        default void term(Term term) {}

        /** Something about the file as a whole. */
        default void remark(Finding finding) {}

        /** The file has no room for some elements of its records. */
        default void partial() {}
    }

    Words format();

    void parse(Sink sink);
}
