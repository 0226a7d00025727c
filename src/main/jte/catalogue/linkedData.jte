@import org.accessio.web.catalogue.Format
@param String iri
@param String path
@param String jsonLd
<link rel="canonical" href="${iri}">
@for(Format format : Format.RDF)
    <link rel="alternate" type="${format.mediaType()}" href="${path}.${format.suffix()}">
@endfor
<script type="application/ld+json">$unsafe{jsonLd}</script>
