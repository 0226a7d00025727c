@param String name
@param String label
@param String hint = ""
@param boolean checked = false
@param String type = "checkbox"
@param String value = "yes"
<label>
    <input type="${type}" name="${name}" value="${value}" checked="${checked}">
    <span>${label}@if(!hint.isEmpty())<span class="hint">${hint}</span>@endif</span>
</label>
