package org.accessio.schema;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The terms of the CAAIS ontology that code uses. */
public final class Caais {
    public static final String NS = "https://w3id.org/accessio/caais#";

    public static final Node ELEMENT_NUMBER = term("elementNumber");
    public static final Node REPOSITORY = term("repository");
    public static final Node SOURCE_NAME = term("sourceName");
    public static final Node STATUS = term("status");

    private Caais() {}

    private static Node term(String localName) {
        return NodeFactory.createURI(NS + localName);
    }
}
