@import gg.jte.Content
@param String name
@param String value
@param boolean checked
@param String label
@param String hint
@param Content more = null
<div class="choice">
    <input type="radio" id="${name}-${value}" name="${name}" value="${value}" checked="${checked}" aria-describedby="${name}-${value}-hint">
    <div>
        <label for="${name}-${value}">${label}</label>
        <p class="hint" id="${name}-${value}-hint">${hint}</p>
        @if(more != null)${more}@endif
    </div>
</div>
