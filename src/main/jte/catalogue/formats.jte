@import org.accessio.web.catalogue.Format
@param String path
@param String query = ""
<span class="formats">
    @for(Format format : Format.RDF)
        <a href="${path}.${format.suffix()}${query}" type="${format.mediaType()}">${format.label()}</a>
    @endfor
</span>
