@import org.accessio.web.Page
@param Page page
<input type="hidden" name="_csrf" value="${page.csrf()}">
