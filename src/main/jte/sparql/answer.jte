@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.sparql.ShownAnswer
@param Page page
@param ShownAnswer answer
@if(answer instanceof ShownAnswer.Sentence sentence)
    <p class="notice ${sentence.isRefusal() ? "danger" : "info"}">${page.t(sentence.words())}</p>
@elseif(answer instanceof ShownAnswer.Lines lines)
    @if(!lines.isWhole())
        <p class="notice warning">${page.t("query.lines.first", ShownAnswer.MOST_SHOWN)}</p>
    @endif
    <pre>${lines.first()}</pre>
@elseif(answer instanceof ShownAnswer.Rows rows)
    <h2>${page.count("query.rows", rows.count())}</h2>
    @if(rows.count() > rows.first().size())
        <p class="notice warning">${page.t("query.rows.first", rows.first().size())}</p>
    @endif
    @template.fragment.table(label = page.count("query.rows", rows.count()), content = @`
        <thead>
        <tr>
            @for(String column : rows.columns())
                <th scope="col">${column}</th>
            @endfor
        </tr>
        </thead>
        <tbody>
        @for(List<String> row : rows.first())
            <tr>
                @for(String cell : row)
                    <td>${cell}</td>
                @endfor
            </tr>
        @endfor
        </tbody>
    `)
@endif
