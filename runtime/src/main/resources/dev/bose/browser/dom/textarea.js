// Once the person has typed, a textarea no longer follows its text. A re-run that gives it another
// text must therefore set its value too.

class TextareaText {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /** @type {(textarea: any, before: Node | null) => void} */
  createIn(textarea, before) {
    this.patchNode(textarea.insertBefore(document.createTextNode(""), before));
  }

  /** @param {any} node */
  fitsNode(node) {
    return node.nodeType === 3;
  }

  /** @param {any} node */
  patchNode(node) {
    if (node.data !== this.text) node.parentNode.value = node.data = this.text;
  }
}

/** @type {(text: string) => import("./markup.js").Part} */
export function textareaText(text) {
  return new TextareaText(text);
}
