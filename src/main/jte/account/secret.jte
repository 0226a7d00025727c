@param String title
@param String secret
@param String advice
<div class="notice success" role="status">
    <p><strong>${title}</strong></p>
    <p><code class="secret">${secret}</code></p>
    <p>${advice}</p>
</div>
