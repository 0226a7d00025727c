@import java.util.List
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@param Page page
@param String action
@param String label
@param String button
@param List<RecordType> types
<form method="post" action="${action}" class="link-form">
    @template.fragment.csrf(page = page)
    <label for="other">${label}</label>
    @template.record.suggest(page = page, id = "other", name = "other", types = types)
    <button type="submit" class="secondary">${button}</button>
</form>
