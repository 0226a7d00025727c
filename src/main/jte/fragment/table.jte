@import gg.jte.Content
@param String label
@param Content content
<%-- A wide table scrolls inside this region, which the keyboard can reach, and never widens the page. --%>
<div class="table-wrap" role="region" aria-label="${label}" tabindex="0">
    <table>
        ${content}
    </table>
</div>
