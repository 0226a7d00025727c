// @ts-check
// The box above a list's ticks sets them all.
"use strict";

for (const all of /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[data-tick-all]"))) {
    all.hidden = false;
    all.addEventListener("change", () => {
        for (const box of /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("tbody .is-tick input"))) {
            box.checked = all.checked;
        }
    });
}
