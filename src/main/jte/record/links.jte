@import java.util.List
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{var id = view.record().id();}
@if(view.is(RecordType.ACCESSION))
    !{var resources = view.resources();}
    @template.record.linked(page = page, heading = page.t(RecordType.RESOURCE.pluralLabel()), linked = new RecordPage.Linked(resources, resources.size()), empty = page.t("record.noResources"), unlinkFrom = view.path(), footer = @`
        @template.record.linkForm(page = page, action = view.path() + "/link", label = page.t("record.linkResource"), button = page.t("record.link"), types = List.of(RecordType.RESOURCE, RecordType.COMPONENT))
        <a href="${RecordPaths.add(RecordType.RESOURCE, id)}">${page.t("record.createResource")}</a>
    `)
    !{var accruals = view.linked(RecordType.ACCESSION);}
    @if(accruals.count() > 0)
        @template.record.linked(page = page, heading = page.t("record.accruals"), linked = accruals, empty = "")
    @endif
@elseif(view.is(RecordType.RESOURCE) || view.is(RecordType.COMPONENT))
    @template.record.linked(page = page, heading = page.t(RecordType.ACCESSION.pluralLabel()), linked = view.linked(RecordType.ACCESSION), empty = page.t("record.noAccessions"), unlinkFrom = view.path(), footer = @`
        @template.record.linkForm(page = page, action = view.path() + "/link", label = page.t("record.linkAccession"), button = page.t("record.link"), types = List.of(RecordType.ACCESSION))
    `)
    @template.record.linked(page = page, heading = page.t(RecordType.COMPONENT.pluralLabel()), linked = view.linked(RecordType.COMPONENT), empty = page.t("record.noComponents"), footer = @`
        <a href="${RecordPaths.add(RecordType.COMPONENT, id)}">${page.t("record.addComponent")}</a>
    `)
    @template.record.linked(page = page, heading = page.t(RecordType.DIGITAL_OBJECT.pluralLabel()), linked = view.linked(RecordType.DIGITAL_OBJECT), empty = page.t("record.noDigitalObjects"), footer = @`
        <a href="${RecordPaths.add(RecordType.DIGITAL_OBJECT, id)}">${page.t("record.addDigitalObject")}</a>
    `)
@elseif(view.is(RecordType.AGENT))
    !{var resources = view.linked(RecordType.RESOURCE);}
    @if(resources.count() > 0)
        @template.record.linked(page = page, heading = page.t(RecordType.RESOURCE.pluralLabel()), linked = resources, empty = "")
    @endif
@endif
