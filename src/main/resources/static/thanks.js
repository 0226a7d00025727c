// @ts-check
// Starts the download of the letters whose sending was just recorded.
"use strict";

document.getElementById("letters")?.click();
