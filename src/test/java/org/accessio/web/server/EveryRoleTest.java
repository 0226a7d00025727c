package org.accessio.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.accessio.account.Role;
import org.accessio.account.User;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Route;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks the server's own list of routes, so that a route added later is held to the same rules. */
class EveryRoleTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static List<Route> routes(Predicate<Route> which) {
        return SERVER.routes().stream().filter(which).toList();
    }

    private static Reply call(TestClient client, Route route, String body) {
        String path = route.path().replaceAll("\\{[^}]*}|<[^>]*>", "x");
        return client.send(route.method(), path, FORM, route.method().equals("GET") ? "" : body);
    }

    @Test
    void nothingForStaffIsOpenAndAdministrationIsForAdministrators() {
        assertThat(routes(route -> route.path().startsWith("/staff") && route.access() == Access.OPEN))
                .isEmpty();
        assertThat(routes(route -> route.path().startsWith("/staff/admin")))
                .extracting(Route::access)
                .containsOnly(Access.ADMIN);
    }

    @Test
    void strangersAndReadersCanChangeNothingButTheirOwnSignIn() {
        assertThat(routes(route -> !route.isRead() && route.access().compareTo(Access.ASSISTANT) < 0))
                .extracting(Route::path)
                .allMatch(path -> path.startsWith("/sign-") || path.startsWith("/staff/account/"));
    }

    @Test
    void anAssistantCanChangeNothingButBoxes() {
        assertThat(routes(route -> !route.isRead() && route.access() == Access.ASSISTANT))
                .extracting(Route::path)
                .containsExactlyInAnyOrder("/staff/move", "/staff/accessions/{id}/boxes");
    }

    @Test
    void aStrangerIsAskedToSignInOnEveryClosedRoute() {
        assertThat(routes(route -> route.access() != Access.OPEN)).isNotEmpty().allSatisfy(route -> {
            Reply reply = call(SERVER.anonymous(), route, "");
            assertThat(reply.status()).as("%s", route).isEqualTo(route.isApi() ? 401 : 303);
            assertThat(reply.header("Location")).as("%s", route).matches("|/sign-in.*");
        });
    }

    @ParameterizedTest
    @EnumSource
    void eachRoleGetsThroughExactlyWhereItIsDeclared(Role role) {
        Optional<User> user = Optional.of(new User(role.key(), role, true, false));
        TestClient browser = SERVER.as(role);
        TestClient program = SERVER.withToken(role);
        String form = "_csrf=" + browser.csrf();

        assertThat(routes(route -> route.access() != Access.OPEN)).allSatisfy(route -> {
            Reply reply = call(browser, route, form);
            if (route.access().admits(user)) {
                assertThat(reply.status()).as("%s", route).isLessThan(500).isNotIn(401, 403);
                assertThat(reply.header("Cache-Control")).as("%s", route).contains("no-store");
            } else {
                assertThat(reply.status()).as("%s", route).isEqualTo(403);
                assertThat(call(program, route, "").status()).as("%s", route).isEqualTo(403);
            }
        });
    }

    @Test
    void noChangeIsMadeWithoutTheFormToken() {
        TestClient admin = SERVER.as(Role.ADMIN);
        admin.csrf();

        assertThat(routes(route -> !route.isRead()))
                .allSatisfy(route -> assertThat(call(admin, route, "").status())
                        .as("%s", route)
                        .isEqualTo(403));
    }

    @Test
    void everyOpenRouteAnswersAStrangerUnderAContentPolicy() {
        assertThat(routes(route -> route.access() == Access.OPEN)).allSatisfy(route -> {
            Reply reply = call(SERVER.anonymous(), route, "");
            assertThat(reply.status()).as("%s", route).isLessThan(500);
            assertThat(reply.header("Content-Security-Policy")).as("%s", route).contains("default-src 'none'");
        });
    }
}
