DELETE { GRAPH $graph { $graph <http://www.w3.org/2002/07/owl#versionInfo> ?before } }
INSERT { GRAPH $graph { $graph <http://www.w3.org/2002/07/owl#versionInfo> $version } }
WHERE { GRAPH $graph { $graph <http://www.w3.org/2002/07/owl#versionInfo> ?before } }
