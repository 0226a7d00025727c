@import org.accessio.schema.Element
@import org.accessio.web.Page
@param Page page
@param Element element
@param String label
${label}@if(!element.number().isEmpty()) <span class="element-number" aria-hidden="true">${element.number()}</span>@endif
@if(element.is(Element.Trait.MANDATORY)) <span class="required" aria-hidden="true">${page.t("form.required")}</span>@endif
