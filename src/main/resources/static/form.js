// @ts-check
// Spares a record's form two round trips: Unknown fills its field at once, and a date, extent, restriction or amount is read as it is typed.
"use strict";

(() => {
    const form = /** @type {HTMLFormElement} */ (document.getElementById("record"));

    /** @param {HTMLInputElement} input */
    async function showReading(input) {
        const unit = /** @type {HTMLSelectElement | null} */ (form.querySelector(`[data-unit-for="${input.id}"]`));
        const typed = input.value;
        const text = unit && /\d\s*$/.test(typed) ? `${typed} ${unit.value}` : typed;
        const query = new URLSearchParams({ kind: input.dataset.reads ?? "", text: text.slice(0, 300) });
        const entry = /^(rights|appraisal)\[\d+]/.exec(input.name);
        // These are read with the rest of their entry, and may count from the record's dates.
        const parts = new URLSearchParams([.../** @type {any} */ (new FormData(form))]
            .filter(([name]) => /^(_csrf|_shown|event|dateOfMaterial)/.test(name) || name.startsWith(`${entry?.[1]}[`)));
        const answer = await (entry
            ? fetch(`/staff/reading?entry=${encodeURIComponent(entry[0])}`, { method: "POST", body: parts })
            : fetch(`/staff/reading?${query}`)).catch(() => null);
        /** @type {{understood: string}} */
        const reading = answer?.ok ? await answer.json() : { understood: "" };
        const note = document.getElementById(`${input.id}-read`);
        if (note && input.value === typed) {
            note.textContent = reading.understood;
        }
    }

    /** @type {Map<string, number>} */
    const waiting = new Map();
    form.addEventListener("input", (event) => {
        const changed = /** @type {HTMLElement} */ (event.target);
        const words = changed.closest(".slot")?.querySelector("textarea[data-reads]");
        const input = /** @type {HTMLInputElement | null} */ (words ?? document.getElementById(changed.dataset.unitFor ?? changed.id));
        if (input?.dataset.reads) {
            clearTimeout(waiting.get(input.id));
            waiting.set(input.id, window.setTimeout(() => showReading(input), 350));
        }
    });

    // Each repository has its own run of numbers. A number that was typed by hand stays.
    form.addEventListener("change", async (event) => {
        const chosen = /** @type {HTMLInputElement} */ (event.target);
        const offered = /** @type {HTMLInputElement | null} */ (form.querySelector("[name=_offered]"));
        if (chosen.name !== "repository" || !offered?.value) {
            return;
        }
        const answer = await fetch(`/staff/next-number?${new URLSearchParams({ repository: chosen.value })}`).catch(() => null);
        /** @type {string} */
        const next = answer?.ok ? (await answer.json()).number : offered.value;
        for (const input of /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[name$='.identifierValue']"))) {
            input.value = input.value === offered.value ? next : input.value;
        }
        const note = /** @type {HTMLElement} */ (form.querySelector(".number-offered"));
        note.textContent = (note.textContent ?? "").replace(offered.value, () => next);
        offered.value = next;
    });

    form.addEventListener("click", (event) => {
        const field = /** @type {HTMLElement} */ (event.target).dataset.unknownFor;
        const input = /** @type {HTMLInputElement | null} */ (field ? document.getElementById(field) : null);
        if (input) {
            event.preventDefault();
            input.value = form.dataset.unknown ?? "";
            input.dispatchEvent(new Event("input", { bubbles: true }));
        }
    });
})();
