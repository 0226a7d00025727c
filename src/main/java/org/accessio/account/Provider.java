package org.accessio.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.store.Settings;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Unquoted;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The conversation with an OpenID Connect provider: authorization code with PKCE. Nothing is asked of it at start. */
public final class Provider {
    private static final Logger LOG = LoggerFactory.getLogger(Provider.class);
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET = 200_000;

    private final Settings settings;
    private final Cache<String, OIDCProviderMetadata> described =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(5)).build();

    /** A sign-in under way: where to send the browser, and what its return must match. */
    public record Attempt(String address, String state, String nonce, String verifier, String issuer, URI callback) {}

    /** The provider could not be reached, or is not set up as it says. */
    public static final class Down extends Refusal {
        Down(Exception cause) {
            super(Messages.get("signin.provider.down"), cause);
            LOG.warn("The provider of single sign-on cannot be used: {}", cause.toString());
        }
    }

    public Provider(Settings settings) {
        this.settings = settings;
    }

    public Attempt begin(URI callback) {
        String issuer = settings.get(ProviderSettings.ISSUER);
        State state = new State();
        Nonce nonce = new Nonce();
        CodeVerifier verifier = new CodeVerifier();
        Scope scope = Scope.parse("openid " + settings.get(ProviderSettings.SCOPES));
        URI address = new AuthenticationRequest.Builder(ResponseType.CODE, scope, client(), callback)
                .endpointURI(metadata(issuer).getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI();
        return new Attempt(
                address.toString(), state.getValue(), nonce.getValue(), verifier.getValue(), issuer, callback);
    }

    /** Who the provider says that this is; empty if it says no, or says it in a way that cannot be trusted. */
    public Optional<Identities.Vouched> finish(Attempt attempt, String code) {
        OIDCProviderMetadata metadata = metadata(attempt.issuer());
        try {
            if (!(OIDCTokenResponseParser.parse(
                                    send(tokenRequest(metadata, attempt, code).toHTTPRequest()))
                            instanceof OIDCTokenResponse answer)
                    || answer.getOIDCTokens().getIDToken() == null) {
                LOG.warn("The provider of single sign-on gave no ID token. Check the client's ID and secret.");
                return Optional.empty();
            }
            IDTokenClaimsSet claims =
                    validator(metadata).validate(answer.getOIDCTokens().getIDToken(), new Nonce(attempt.nonce()));
            List<ClaimsSet> all = new ArrayList<>(List.of(claims));
            if (metadata.getUserInfoEndpointURI() != null) {
                // Many providers give names and groups only here.
                UserInfoResponse more = UserInfoResponse.parse(send(new UserInfoRequest(
                                metadata.getUserInfoEndpointURI(),
                                answer.getTokens().getAccessToken())
                        .toHTTPRequest()));
                UserInfo info =
                        more.indicatesSuccess() ? more.toSuccessResponse().getUserInfo() : null;
                if (info != null && info.getSubject().equals(claims.getSubject())) {
                    all.add(info);
                }
            }
            return Optional.of(vouched(attempt.issuer(), claims.getSubject().getValue(), all));
        } catch (BadJOSEException | ParseException e) {
            LOG.warn("An answer of the provider of single sign-on was refused", Unquoted.of(e));
            return Optional.empty();
        } catch (IOException | JOSEException e) {
            throw new Down(e);
        }
    }

    private Identities.Vouched vouched(String issuer, String subject, List<ClaimsSet> claims) {
        Map<String, Role> roles = settings.get(ProviderSettings.ROLES);
        return new Identities.Vouched(
                issuer,
                subject,
                Stream.of("preferred_username", "email", "name")
                        .flatMap(it -> values(claims, it))
                        .findFirst()
                        .orElse(subject),
                values(claims, settings.get(ProviderSettings.CLAIM))
                        .flatMap(it -> Stream.ofNullable(roles.get(it)))
                        .max(Comparator.naturalOrder()));
    }

    private static Stream<String> values(List<ClaimsSet> claims, String name) {
        return claims.stream()
                .flatMap(it -> Stream.ofNullable(it.getClaim(name)))
                .flatMap(it -> it instanceof List<?> several ? several.stream() : Stream.of(it))
                .map(String::valueOf);
    }

    private TokenRequest tokenRequest(OIDCProviderMetadata metadata, Attempt attempt, String code) {
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), attempt.callback(), new CodeVerifier(attempt.verifier()));
        String secret = settings.get(ProviderSettings.SECRET);
        List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
        URI endpoint = metadata.getTokenEndpointURI();
        if (secret.isEmpty()) {
            return new TokenRequest.Builder(endpoint, client(), grant).build();
        }
        return new TokenRequest.Builder(
                        endpoint,
                        methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                                ? new ClientSecretBasic(client(), new Secret(secret))
                                : new ClientSecretPost(client(), new Secret(secret)),
                        grant)
                .build();
    }

    /** Only signatures by the provider's published keys count. */
    private IDTokenValidator validator(OIDCProviderMetadata metadata) throws IOException {
        try {
            JWKSet keys =
                    JWKSet.load(metadata.getJWKSetURI().toURL(), PATIENCE_MILLIS, PATIENCE_MILLIS, LARGEST_KEY_SET);
            return new IDTokenValidator(
                    metadata.getIssuer(),
                    client(),
                    new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys)),
                    null);
        } catch (java.text.ParseException e) {
            throw new IOException(e);
        }
    }

    private OIDCProviderMetadata metadata(String issuer) {
        return described.get(issuer, unused -> {
            try {
                OIDCProviderMetadata metadata =
                        OIDCProviderMetadata.resolve(new Issuer(issuer), PATIENCE_MILLIS, PATIENCE_MILLIS);
                if (!Stream.of(
                                metadata.getAuthorizationEndpointURI(),
                                metadata.getTokenEndpointURI(),
                                metadata.getJWKSetURI(),
                                Objects.requireNonNullElse(metadata.getUserInfoEndpointURI(), issuer))
                        .map(String::valueOf)
                        .allMatch(ProviderSettings::isSafe)) {
                    throw new IOException("One of its endpoints is missing, or is not https");
                }
                return metadata;
            } catch (GeneralException | IOException e) {
                throw new Down(e);
            }
        });
    }

    private ClientID client() {
        if (settings.get(ProviderSettings.CLIENT).isEmpty()) {
            throw new Down(new IllegalStateException(ProviderSettings.CLIENT.key() + " is not set"));
        }
        return new ClientID(settings.get(ProviderSettings.CLIENT));
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        return request.send();
    }
}
