@import gg.jte.Content
@param String title
@param String above = ""
@param String lede = ""
@param Content actions = null
<div class="heading">
    <div>
        @if(!above.isEmpty())
            <p class="eyebrow">${above}</p>
        @endif
        <h1>${title}</h1>
        @if(!lede.isEmpty())
            <p class="lede">${lede}</p>
        @endif
    </div>
    @if(actions != null)
        <div class="actions">${actions}</div>
    @endif
</div>
