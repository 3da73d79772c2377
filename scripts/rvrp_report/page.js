// Filters the page's notes, and steps through those of the checks that stay.
"use strict";

const byId = id => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const notesOfRow = row => row.dataset.notes.split(" ").map(byId);
const orders = {
    cost: all("#ranking [data-notes]").flatMap(notesOfRow),
    source: all(".note.kept, .note.hoisted"),
};
let current = null;

const order = () => orders[byId("order").value];

function showProgress() {
    const steps = order().filter(note => !note.hidden), number = steps.indexOf(current) + 1;
    byId("progress").value = number ? `${number} of ${steps.length}` : `${steps.length} shown`;
    byId("next").disabled = byId("previous").disabled = !steps.length;
}

// A mark has the colour of the first state that is still shown at its column.
function colourMarks(line) {
    const notes = [], states = all("nav input").map(box => box.id);
    for (let next = line.nextElementSibling; next?.matches(".note"); next = next.nextElementSibling)
        notes.push(next);
    const columns = line.dataset.columns.split(" ");
    all("mark", line).forEach((mark, i) => {
        const shown = notes.filter(note => !note.hidden && note.dataset.column === columns[i]);
        mark.className = states.find(state => shown.some(note => note.dataset.state === state)) ?? "off";
    });
}

function filter() {
    const kind = byId("kind").value;
    for (const note of all(".note"))
        note.hidden = !byId(note.dataset.state).checked || (kind !== "" && note.dataset.kind !== kind);
    for (const row of all("[data-notes]"))
        row.hidden = notesOfRow(row).every(note => note.hidden);
    all("[data-columns]").forEach(colourMarks);
    showProgress();
}

function select(note) {
    current?.classList.remove("current");
    current = note;
    note.classList.add("current");
    showProgress();
}

// Goes on from the current check even if a filter has hidden it since, and round at the ends.
function step(direction) {
    const notes = direction > 0 ? order() : [...order()].reverse(), after = notes.indexOf(current) + 1;
    const next = [...notes.slice(after), ...notes.slice(0, after)].find(note => !note.hidden);
    if (next) {
        select(next);
        next.scrollIntoView();
    }
}

function followLink() {
    const target = byId(location.hash.slice(1));
    if (target?.matches(".note"))
        select(target);
}

byId("next").addEventListener("click", () => step(1));
byId("previous").addEventListener("click", () => step(-1));
document.querySelector("nav").addEventListener("change", filter);
document.addEventListener("keydown", event => {
    const direction = {n: 1, p: -1}[event.key];
    if (direction && !(event.ctrlKey || event.metaKey || event.altKey)) {
        event.preventDefault();
        step(direction);
    }
});
window.addEventListener("hashchange", followLink);
// A reload brings the controls' settings back only by now.
window.addEventListener("pageshow", filter);
followLink();
