DELETE { GRAPH $graph { ?s ?p ?o } }
WHERE { VALUES ?s { $subjects } GRAPH $graph { ?s ?p ?o } }
