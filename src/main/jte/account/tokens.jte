@import java.util.List
@import org.accessio.account.Token
@import org.accessio.web.Page
@param Page page
@param List<Token> tokens
@param String revoke
@param boolean withUsers = false
@if(tokens.isEmpty())
    <p class="empty">${page.t("signin.token.none")}</p>
@else
    @template.fragment.table(label = page.t("signin.token.title"), content = @`
        <thead>
        <tr>
            <th scope="col">${page.t("signin.token.label")}</th>
            @if(withUsers)
                <th scope="col">${page.t("signin.token.user")}</th>
            @endif
            <th scope="col">${page.t("signin.token.id")}</th>
            <th scope="col">${page.t("signin.token.created")}</th>
            <th scope="col">${page.t("signin.token.lastUsed")}</th>
            <td></td>
        </tr>
        </thead>
        <tbody>
        @for(Token token : tokens)
            <tr>
                <td>
                    ${token.label()}
                    @if(token.scope() != Token.Scope.ALL)<span class="tag">${page.t(token.scope().label())}</span>@endif
                    @if(token.expires().isPresent())<span class="tag">${page.t("signin.token.until", token.expires().get())}</span>@endif
                </td>
                @if(withUsers)
                    <td>${token.user()}</td>
                @endif
                <td><code>${token.id()}</code></td>
                <td>${page.dateTime(token.created())}</td>
                <td>${token.lastUsed().map(page::dateTime).orElse("")}</td>
                <td class="number">
                    <form action="${revoke}" method="post">
                        @template.fragment.csrf(page = page)
                        <button class="link danger" name="id" value="${token.id()}">${page.t("signin.token.revoke")}<span class="visually-hidden"> ${token.id()}</span></button>
                    </form>
                </td>
            </tr>
        @endfor
        </tbody>
    `)
@endif
