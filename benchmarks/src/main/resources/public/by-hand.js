// The keyed workload as hand-written DOM code: rows are cloned, and one listener hears them all.
const words = ["amber", "brisk", "calm", "dusty", "eager", "faint", "grand"];
const body = /** @type {HTMLElement} */ (document.querySelector("tbody"));
const model = /** @type {Node} */ (document.querySelector("template")?.content.firstChild);

/** @type {{node: any, label: Text}[]} */
let rows = [];
let next = 1;
/** @type {Element | undefined} */
let selected;

/** @param {number} count */
function append(count) {
  for (const end = next + count; next < end; next++) {
    /** @type {any} */
    const node = model.cloneNode(true);
    const label = node.firstChild.nextSibling.firstChild.firstChild;
    node.firstChild.firstChild.data = next;
    label.data = words[next % 7] + " row " + next;
    rows.push({ node, label });
    body.appendChild(node);
  }
}

function clear() {
  body.textContent = "";
  rows = [];
}

/** @type {Record<string, () => void>} */
const buttons = {
  create: () => (clear(), append(1000)),
  many: () => (clear(), append(10000)),
  append: () => append(1000),
  update() {
    for (let i = 0; i < rows.length; i += 10) rows[i].label.data += " !!!";
  },
  swap() {
    const after = rows[998].node.nextSibling;
    body.insertBefore(rows[998].node, rows[1].node);
    body.insertBefore(rows[1].node, after);
    [rows[1], rows[998]] = [rows[998], rows[1]];
  },
  clear,
};
for (const id in buttons) document.getElementById(id)?.addEventListener("click", buttons[id]);

body.addEventListener("click", (/** @type {any} */ { target }) => {
  const node = target.closest("tr");
  if (target.closest(".label a")) {
    selected?.removeAttribute("class");
    selected = node;
    node.className = "danger";
  } else if (target.closest(".remove a")) {
    const index = rows.findIndex((row) => row.node === node);
    rows.splice(index, 1);
    node.remove();
  }
});
