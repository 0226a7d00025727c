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

    // The query is kept in the address's fragment, which outlasts a reload, Back and a change of language, and is never sent.
    const language = document.querySelector(".masthead-links a[hreflang]");
    field.value = new URLSearchParams(location.hash.slice(1)).get("query") ?? field.value;
    let waiting;
    function keep() {
        language.hash = new URLSearchParams({ query: field.value }).toString();
        clearTimeout(waiting);
        waiting = setTimeout(() => history.replaceState(history.state, "", language.hash), 200);
    }
    language.hash = location.hash;

    const editor = new Yasqe(document.getElementById("query-editor"), {
        value: field.value,
        editorHeight: "26rem",
        resizeable: false,
        showQueryButton: false,
        extraKeys: { "Ctrl-Enter": () => run(false), "Cmd-Enter": () => run(false), Tab: false, "Shift-Tab": false },
    });
    editor.on("change", () => {
        field.value = editor.getValue();
        keep();
    });
    field.hidden = true;
    field.required = false;
    editor.getInputField().id = "query-input";
    editor.getInputField().setAttribute("aria-describedby", "query-keys");
    editor.getScrollerElement().tabIndex = 0;
    form.querySelector("label").htmlFor = "query-input";
    document.getElementById("query-keys").hidden = false;

    form.addEventListener("submit", (event) => {
        event.preventDefault();
        run(event.submitter?.name === "download");
    });

    async function run(download) {
        running?.abort();
        running = new AbortController();
        status.textContent = form.dataset.running;
        answer.replaceChildren();
        const started = performance.now();
        try {
            const response = await fetch(form.dataset.endpoint + (download ? "?format=spreadsheet&download=true" : ""), {
                method: "POST",
                headers: {
                    Accept: "application/sparql-results+json, text/turtle",
                    "Content-Type": "application/sparql-query",
                },
                body: editor.getValue(),
                signal: running.signal,
            });
            if (response.status === 401) {
                refuse(form.dataset.signedOut);
            } else if (response.ok && download) {
                save(await response.blob(), response.headers.get("Content-Disposition").split("=")[1]);
            } else if (response.ok) {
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

    function save(file, name) {
        const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60000);
        status.textContent = "";
    }

    function say(words, className) {
        answer.append(Object.assign(document.createElement("p"), { textContent: words, className }));
    }

    function show(data, contentType, took) {
        const json = contentType.includes("json") ? JSON.parse(data) : {};
        status.textContent = form.dataset.answered;
        if ("boolean" in json) {
            say(json.boolean ? form.dataset.yes : form.dataset.no, "notice");
            return;
        }
        if (json.results?.bindings.length === Number(/\bLIMIT\s+(\d+)(\s+OFFSET\s+\d+)?\s*$/i.exec(editor.getValue())?.[1])) {
            say(form.dataset.atLimit, "notice warning");
        }
        const table = new Yasr(answer, {
            persistenceId: null,
            plugins: { table: { dynamicConfig: { compact: true, isEllipsed: false } } },
            prefixes: () => ({ ...prefixes, ...editor.getPrefixesFromQuery() }),
        });
        table.setResponse({ data, contentType, status: 200 }, Math.round(took));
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
