@import org.accessio.web.Page
@param Page page
<a href="${page.inOtherLanguage()}" lang="${page.otherLanguage().tag()}" hreflang="${page.otherLanguage().tag()}" rel="nofollow">${page.t("web.otherLanguage")}</a>
