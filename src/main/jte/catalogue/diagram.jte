@import org.accessio.web.Page
@import org.accessio.web.catalogue.Diagram
@param Page page
@param Diagram diagram
<div class="table-wrap" role="region" aria-label="${page.t("catalogue.ontology.diagram")}" tabindex="0">
    <svg class="diagram" viewBox="0 0 885 355" role="img" aria-label="${page.t("catalogue.ontology.diagramText")}">
        <marker id="head" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><polygon points="0,0 10,5 0,10"></polygon></marker>
        @for(Diagram.Arrow arrow : diagram.arrows())
            <path d="${arrow.path()}" marker-end="url(#head)"></path>
        @endfor
        @for(Diagram.Arrow arrow : diagram.arrows())
            <text class="link" x="${arrow.x()}" y="${arrow.y()}">${arrow.label()}</text>
        @endfor
        @for(Diagram.Box box : diagram.boxes())
            <rect x="${box.x() - Diagram.BOX_WIDTH / 2}" y="${box.y() - Diagram.BOX_HEIGHT / 2}" width="${Diagram.BOX_WIDTH}" height="${Diagram.BOX_HEIGHT}" rx="4"></rect>
            <text x="${box.x()}" y="${box.y()}">${page.t(box.type().label())}</text>
        @endfor
    </svg>
</div>
