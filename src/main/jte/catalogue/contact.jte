@import org.accessio.web.Page
@param Page page
@param String contact
@if(!contact.isEmpty())
    <p>${page.t("record.labelled", page.t("catalogue.contact"))} <a href="mailto:${contact}">${contact}</a></p>
@endif
