@import java.util.List
@import java.util.Map
@import java.util.stream.Stream
@import org.accessio.holding.Meaning
@import org.accessio.register.Term
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.TermRow
@param Page page
@param TermRow row
@param Term shown
@param List<Term> others

@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t(row.term().label()), lede = page.t(row.list().label()) + " · " + page.count("admin.term.uses", row.uses()), content = @`
    @template.fragment.errors(page = page, errors = errors)
    <div class="columns">
        <form class="card" id="edit" action="${row.path()}" method="post">
            <h2>${page.t("admin.term.edit")}</h2>
            <p class="hint">${page.t("admin.term.renameHint")}</p>
            @template.fragment.csrf(page = page)
            <input type="hidden" name="was-english" value="${row.term().label().english()}">
            <input type="hidden" name="was-french" value="${row.term().label().french()}">
            <input type="hidden" name="was-retired" value="${String.valueOf(row.term().retired())}">
            
            @template.fragment.field(page = page, name = "english", label = page.t("admin.term.english"), value = shown.label().english(), autocomplete = "off", errors = errors)
            @template.fragment.field(page = page, name = "french", label = page.t("admin.term.french"), value = shown.label().french(), autocomplete = "off", errors = errors)
            @if(!shown.otherLabels().isEmpty())
                <p class="hint">${page.t("admin.term.otherLabels", String.join(", ", shown.otherLabels()))}</p>
            @endif
            <div class="choices">
                @for(Meaning meaning : Meaning.of(shown.list()))
                    <input type="hidden" name="was-${meaning.key()}" value="${String.valueOf(row.term().meanings().contains(meaning))}">
                    @template.admin.check(name = meaning.key(), checked = shown.meanings().contains(meaning), label = page.t(meaning.label()), hint = page.t(meaning.help()))
                @endfor
                @if(!shown.isEssential())
                    @template.admin.check(name = "retired", checked = shown.retired(), label = page.t("admin.term.retired"), hint = page.t("admin.term.retiredHint"))
                @endif
            </div>
            <div class="actions">
                <button type="submit">${page.t("admin.save")}</button>
                <a href="${TermRow.path(row.list())}">${page.t("admin.term.back")}</a>
            </div>
        </form>
        <div>
            @if(shown.isEssential())
                <p class="notice">${page.t("register.essentialTerm", row.term().label())}</p>
            @elseif(!others.isEmpty())
                <form class="card" action="${row.path()}/merge" method="get">
                    <h2>${page.t("admin.merge.title")}</h2>
                    <p class="hint">${page.t("admin.merge.hint")}</p>
                    !{var options = Stream.concat(Stream.of(Map.entry("", page.t("admin.merge.choose"))), others.stream().map(term -> Map.entry(TermRow.key(term), page.t(term.label())))).toList();}
                    @template.fragment.field(page = page, name = "into", label = page.t("admin.merge.into"), options = options, errors = errors)
                    <div class="actions"><button class="secondary" type="submit">${page.t("admin.merge.continue")}</button></div>
                </form>
            @endif
            @if(shown.isLocal() && row.uses() == 0)
                <form class="card" action="${row.path()}/delete" method="post">
                    <h2>${page.t("admin.term.deleteTitle")}</h2>
                    <p class="hint">${page.t("admin.term.deleteHint")}</p>
                    @template.fragment.csrf(page = page)
                    <div class="actions"><button class="secondary danger" type="submit">${page.t("admin.term.delete")}</button></div>
                </form>
            @endif
        </div>
    </div>
`)
