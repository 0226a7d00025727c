// @ts-check
// A real OpenID Connect provider for the tests, on loopback. Any password does, and a login that starts with "staff"
// is in the group archives-staff. It takes the address to return to, and prints its own.
import { createServer } from "node:http";
import Provider from "oidc-provider";

const server = createServer();
server.listen(0, "127.0.0.1", () => {
    const issuer = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
    const provider = new Provider(issuer, {
        clients: [{ client_id: "accessio", client_secret: "invented secret", redirect_uris: [process.argv[2]] }],
        claims: { openid: ["sub"], profile: ["preferred_username", "groups"], email: ["email"] },
        pkce: { required: () => true },
        findAccount: (/** @type {unknown} */ _, /** @type {string} */ id) => ({
            accountId: id,
            claims: () => ({ sub: id, preferred_username: id, groups: id.startsWith("staff") ? ["archives-staff"] : [] }),
        }),
    });
    // Its pages would fetch a font from the internet.
    provider.use(async (/** @type {{body: unknown}} */ context, /** @type {() => Promise<void>} */ next) => {
        await next();
        if (typeof context.body === "string") {
            context.body = context.body.replace(/@import url\(.*?\);/g, "");
        }
    });
    server.on("request", provider.callback());
    console.log(`ready ${issuer}`);
});
