@import java.util.Optional
@import org.accessio.search.Excerpt
@import org.accessio.web.Page
@param Page page
@param Optional<Excerpt> excerpt
@if(excerpt.isPresent())
    <small class="excerpt"><span class="muted">${page.t("record.labelled", excerpt.get().field())}</span> @for(var piece : excerpt.get().pieces())@if(piece.matches())<mark>${piece.text()}</mark>@else${piece.text()}@endif @endfor</small>
@endif
