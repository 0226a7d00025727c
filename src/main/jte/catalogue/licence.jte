@import org.accessio.catalogue.Licence
@param Licence licence
<a rel="license" href="${licence.address()}">@template.catalogue.address(text = licence.name())</a>
