package org.accessio.catalogue;

import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.KnownTerms;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.vocabulary.DCAT;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.VOID;
import org.apache.jena.vocabulary.XSD;

/** The short names of the vocabularies in published RDF. */
public final class Prefixes {
    public static final String RICO = "https://www.ica.org/standards/RiC/ontology#";
    static final String FOAF = "http://xmlns.com/foaf/0.1/";

    public static final PrefixMapping ALL = PrefixMapping.Factory.create()
            .setNsPrefix("acc", Acc.NS)
            .setNsPrefix("caais", Caais.NS)
            .setNsPrefix("dcat", DCAT.NS)
            .setNsPrefix("dcterms", DCTerms.NS)
            .setNsPrefix("foaf", FOAF)
            .setNsPrefix("owl", OWL.NS)
            .setNsPrefix("rdf", RDF.uri)
            .setNsPrefix("rdfs", RDFS.uri)
            .setNsPrefix("rico", RICO)
            .setNsPrefix("sh", SHACL.NS)
            .setNsPrefix("shape", "https://w3id.org/accessio/shapes#")
            .setNsPrefix("skos", SKOS.uri)
            .setNsPrefix("term", KnownTerms.NS)
            .setNsPrefix("void", VOID.NS)
            .setNsPrefix("xsd", XSD.NS)
            .lock();

    private Prefixes() {}
}
