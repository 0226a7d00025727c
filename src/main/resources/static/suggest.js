// @ts-check
// Turns each link field into a combobox that suggests records.
"use strict";

/** @typedef {{iri: string, label: string, detail: string}} Suggestion */

/** @param {HTMLInputElement} input */
function suggestFor(input) {
    const [iri, label] = /** @type {NodeListOf<HTMLInputElement>} */ (
        /** @type {HTMLElement} */ (input.parentElement).querySelectorAll("[type=hidden]")
    );
    const list = Object.assign(document.createElement("ul"), { id: `${input.id}-options`, role: "listbox", hidden: true });
    list.ariaLabel = input.labels?.[0]?.textContent ?? "";
    input.after(list);
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
    input.setAttribute("aria-controls", list.id);
    /** @type {Suggestion[]} */
    let found = [];
    let active = -1;
    let timer = 0;

    /** @param {boolean} open */
    function show(open) {
        list.hidden = !open;
        input.ariaExpanded = String(open);
        highlight(-1);
    }

    /** @param {number} index */
    function highlight(index) {
        active = index;
        [...list.children].forEach((option, i) => (option.ariaSelected = String(i === index)));
        if (index < 0) {
            input.removeAttribute("aria-activedescendant");
        } else {
            input.setAttribute("aria-activedescendant", list.children[index].id);
            list.children[index].scrollIntoView({ block: "nearest" });
        }
    }

    /** @param {Suggestion} suggestion */
    function choose(suggestion) {
        input.value = suggestion.label;
        label.value = input.value;
        iri.value = suggestion.iri;
        show(false);
        // A source keeps its own wording, so the agent's name is only a start for an empty one.
        const name = input.form?.elements.namedItem(input.name.replace(/\.agent$/, ".sourceName"));
        if (name instanceof HTMLInputElement && !name.value) {
            name.value = suggestion.label;
        }
    }

    /**
     * @param {Suggestion} suggestion
     * @param {number} index
     */
    function option(suggestion, index) {
        const item = Object.assign(document.createElement("li"), { id: `${list.id}-${index}`, role: "option" });
        item.append(suggestion.label, Object.assign(document.createElement("small"), { textContent: suggestion.detail }));
        item.addEventListener("click", () => choose(suggestion));
        return item;
    }

    async function search() {
        const typed = input.value;
        const query = new URLSearchParams({ q: typed.slice(0, 200) });
        (input.dataset.suggest ?? "").split(" ").forEach((type) => query.append("type", type));
        const answer = typed.trim() ? await fetch(`/staff/suggest?${query}`, { redirect: "manual" }).catch(() => null) : null;
        const suggestions = answer?.ok ? await answer.json() : null;
        if (input.value === typed && document.activeElement === input) {
            found = suggestions ?? [];
            const none = { role: "option", ariaDisabled: "true", textContent: input.dataset.none };
            list.replaceChildren(...(found.length ? found.map(option) : [Object.assign(document.createElement("li"), none)]));
            show(suggestions !== null);
        }
    }

    input.addEventListener("input", () => {
        clearTimeout(timer);
        timer = window.setTimeout(search, 150);
    });
    input.addEventListener("keydown", (event) => {
        if (list.hidden) {
            return;
        } else if ((event.key === "ArrowDown" || event.key === "ArrowUp") && found.length) {
            highlight(event.key === "ArrowDown" ? (active + 1) % found.length : (Math.max(active, 0) || found.length) - 1);
        } else if (event.key === "Enter" && active >= 0) {
            choose(found[active]);
        } else if (event.key === "Escape") {
            show(false);
        } else {
            return;
        }
        event.preventDefault();
    });
    input.addEventListener("blur", () => show(false));
    // Keeps the cursor in the field while an option is clicked.
    list.addEventListener("mousedown", (event) => event.preventDefault());
}

/** @param {ParentNode} part */
const suggestIn = (part) =>
    part.querySelectorAll("input[data-suggest]").forEach((input) => suggestFor(/** @type {HTMLInputElement} */ (input)));

suggestIn(document);
document.addEventListener("redrawn", (event) => suggestIn(/** @type {HTMLElement} */ (event.target)));
