@import org.accessio.web.record.Shown
@param Shown value
@if(value.href().isEmpty())
    <span class="lines">${value.text()}</span>
@else
    <a href="${value.href()}" rel="noreferrer">${value.text()}</a>
@endif
@if(!value.understood().isEmpty())
    <span class="understood">${value.understood()}</span>
@endif
