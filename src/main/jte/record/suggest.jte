@import java.util.List
@import java.util.stream.Collectors
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@param Page page
@param String id
@param String name
@param List<RecordType> types
@param String value = ""
@param String iri = ""
@param String describedBy = null
@param String invalid = null
@param boolean focused = false
<%-- suggest.js turns this into a type-ahead. Without it, the field takes a number, a reference code or an agent's name. --%>
<div class="suggest">
    <input id="${id}" name="${name}" type="text" value="${value}" autocomplete="off" placeholder="${page.t(types.contains(RecordType.AGENT) ? "record.suggest.name" : "record.suggest.number")}" data-suggest="${types.stream().map(RecordType::path).collect(Collectors.joining(" "))}" data-none="${page.t("record.suggest.none")}" aria-describedby="${describedBy}" aria-invalid="${invalid}" autofocus="${focused}">
    <input type="hidden" name="${name}~iri" value="${iri}">
    <input type="hidden" name="${name}~label" value="${iri.isEmpty() ? "" : value}">
</div>
