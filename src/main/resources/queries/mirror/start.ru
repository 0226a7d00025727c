INSERT DATA { GRAPH $graph { $graph <http://www.w3.org/2002/07/owl#versionInfo> $version } }
