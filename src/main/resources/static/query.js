// Turns the query form into YASGUI's editor and table. The request is made here, because YASGUI's own drops the
// server's reason for a refusal.
(() => {
    "use strict";
    const { Yasqe, Yasr } = window.Yasgui;
    const form = document.getElementById("query-form");
    const field = document.getElementById("query");
    const status = document.getElementById("query-status");
    const answer = document.getElementById("answer");
    const prefixes = Object.fromEntries(
        [...document.querySelectorAll("#query-prefixes dt")].map((term) => [
            term.textContent,
            term.nextElementSibling.textContent,
        ]),
    );
    const names = form.dataset.names.split(" ");
    let running;

    // YASGUI's own completers ask prefix.cc and LOV. These ask nobody, and remember nothing in the browser.
    Yasqe.forkAutocompleter(
        "prefixes",
        {
            name: "own-prefixes",
            persistenceId: null,
            get: () => Object.entries(prefixes).map(([prefix, iri]) => `${prefix}: <${iri}>`),
        },
        false,
    );
    Yasqe.registerAutocompleter(
        {
            name: "own-names",
            bulk: false,
            isValidCompletionPosition: (editor) => /^\w+:/.test(editor.getCompleteToken().string),
            get: (editor, token) => names.filter((name) => name.startsWith(token.string)),
        },
        false,
    );
    Object.assign(Yasqe.defaults, {
        autocompleters: ["variables", "own-prefixes", "own-names"],
        persistenceId: null,
        createShareableLink: null,
        consumeShareLink: null,
    });

    const editor = new Yasqe(document.getElementById("query-editor"), {
        value: field.value,
        editorHeight: "26rem",
        resizeable: false,
        showQueryButton: false,
        extraKeys: { "Ctrl-Enter": run, "Cmd-Enter": run, Tab: false, "Shift-Tab": false },
    });
    editor.on("change", () => (field.value = editor.getValue()));
    field.hidden = true;
    field.required = false;
    editor.getInputField().id = "query-input";
    editor.getInputField().setAttribute("aria-describedby", "query-keys");
    editor.getScrollerElement().tabIndex = 0;
    form.querySelector("label").htmlFor = "query-input";
    document.getElementById("query-keys").hidden = false;

    form.addEventListener("submit", (event) => {
        if (event.submitter?.name !== "download") {
            event.preventDefault();
            run();
        }
    });

    async function run() {
        running?.abort();
        running = new AbortController();
        status.textContent = form.dataset.running;
        answer.replaceChildren();
        const started = performance.now();
        try {
            const response = await fetch(form.dataset.endpoint, {
                method: "POST",
                headers: {
                    Accept: "application/sparql-results+json, text/turtle",
                    "Content-Type": "application/sparql-query",
                },
                body: editor.getValue(),
                signal: running.signal,
            });
            if (response.ok) {
                show(await response.text(), response.headers.get("Content-Type"), performance.now() - started);
            } else {
                refuse((await response.json()).detail);
            }
        } catch (error) {
            if (error.name !== "AbortError") {
                refuse(form.dataset.unreachable);
            }
        }
    }

    function show(data, contentType, took) {
        const table = new Yasr(answer, {
            persistenceId: null,
            plugins: { table: { dynamicConfig: { compact: true, isEllipsed: false } } },
            prefixes: () => ({ ...prefixes, ...editor.getPrefixesFromQuery() }),
        });
        table.setResponse({ data, contentType, status: 200 }, Math.round(took));
        status.textContent = form.dataset.answered;
    }

    function refuse(reason) {
        const notice = document.createElement("p");
        notice.className = "notice danger";
        notice.setAttribute("role", "alert");
        notice.textContent = reason;
        answer.replaceChildren(notice);
        status.textContent = "";
    }
})();
