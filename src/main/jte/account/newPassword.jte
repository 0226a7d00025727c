@import org.accessio.account.Accounts
@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String label
@param List<FieldError> errors
@template.fragment.field(page = page, name = "password", type = "password", label = label, hint = page.t("signin.passwordHint", Accounts.SHORTEST_PASSWORD), autocomplete = "new-password", errors = errors)
@template.fragment.field(page = page, name = "password-again", type = "password", label = page.t("signin.passwordAgain"), autocomplete = "new-password", errors = errors)
