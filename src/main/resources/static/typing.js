// @ts-check
// Keeps what is typed in a page's forms with its entry in the browser's history, so that it is there again after Back,
// a reload or a change of language. Passwords and files are never kept.
"use strict";

(() => {
    /** @typedef {{user: string, forms: Record<string, [string, string][]>}} Typing */

    const language = /** @type {HTMLAnchorElement} */ (document.querySelector(".masthead-links a[hreflang]"));
    const token = /** @type {HTMLInputElement} */ (document.querySelector("[name=_csrf]")).value;
    const user = token.split(".")[0];
    const forms = /** @type {HTMLFormElement[]} */ ([...document.querySelectorAll("main form[method=post]")]);
    const isAnswer = document.body.dataset.answer === "true";

    /** @param {HTMLFormElement} form */
    const nameOf = (form) => `${form.getAttribute("action")}#${form.getAttribute("id")}`;

    /** @param {HTMLFormElement} form */
    const controlsOf = (form) =>
        /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input[name], select[name], textarea[name]")])
            .filter((control) => control.name !== "_csrf" && !["password", "file"].includes(control.type));

    /** @param {HTMLInputElement} control */
    const isTickable = (control) => control.type === "checkbox" || control.type === "radio";

    /** @type {Typing} */
    const typing = history.state?.user === user && !isAnswer ? history.state : { user, forms: {} };

    /** The answer to a form has no address of its own, so its entry takes that of the page which has the form. */
    function address() {
        const url = new URL(isAnswer ? language.href : location.href);
        url.searchParams.delete("lang");
        return url;
    }

    /** @param {HTMLFormElement} form */
    function keep(form) {
        typing.forms[nameOf(form)] = controlsOf(form)
            .filter((control) => !isTickable(control) || control.checked)
            .map((control) => [control.name, control.value]);
        history.replaceState(typing, "", address());
    }

    /**
     * A record's form may have grown, so the server lays it out again.
     * @param {HTMLFormElement} form
     * @param {[string, string][]} fields
     */
    async function showAgain(form, fields) {
        const body = new URLSearchParams([...fields, ["_csrf", token], ["_do", "show"]]);
        const answer = await fetch(form.getAttribute("action") ?? "", { method: "POST", body });
        const shown = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById(form.id);
        if (shown) {
            form.replaceChildren(...shown.childNodes);
            form.dispatchEvent(new Event("redrawn", { bubbles: true }));
        }
    }

    /**
     * @param {HTMLFormElement} form
     * @param {[string, string][]} fields
     */
    function fill(form, fields) {
        const kept = new URLSearchParams(fields);
        for (const control of controlsOf(form)) {
            if (isTickable(control)) {
                control.checked = kept.getAll(control.name).includes(control.value);
            } else if (control.type !== "hidden" || control.name.startsWith("was-")) {
                control.value = kept.get(control.name) ?? control.value;
            }
        }
    }

    for (const form of forms) {
        const fields = typing.forms[nameOf(form)];
        const isLaidOut = "shownByServer" in form.dataset;
        if (fields && isLaidOut) {
            form.inert = true;
            showAgain(form, fields).catch(() => fill(form, fields)).finally(() => (form.inert = false));
        } else if (fields) {
            fill(form, fields);
        } else if (isAnswer && (isLaidOut || form.querySelector("[aria-invalid]"))) {
            keep(form);
        }
        // Browsers allow a page only so many changes to its history in a short time.
        let waiting = 0;
        form.addEventListener("input", () => {
            clearTimeout(waiting);
            waiting = window.setTimeout(() => keep(form), 200);
        });
        form.addEventListener("change", () => keep(form));
    }

    language.addEventListener("click", (event) => {
        if (Object.keys(typing.forms).length > 0 && !event.ctrlKey && !event.metaKey) {
            event.preventDefault();
            history.replaceState(typing, "", language.href);
            location.reload();
        }
    });
})();
