@import org.pairlot.app.web.http.Visit
@param Visit visit
@template.layout(visit = visit, title = "Sign in", subtitle = "Whoever runs this server has its access token.", body = @`
    @template.part.form(visit = visit, action = "/sign-in", style = "card", body = @`
        <div class="field">
            <label for="access-token">Access token</label>
            <input id="access-token" name="access-token" type="password" autocomplete="current-password" required autofocus>
        </div>
        <p class="actions"><button class="button primary">Sign in</button></p>
    `)
`)
