// Plays batches of steps on the board, and after each compares the page with a fresh render of the
// same steps. Gives the first difference, or the empty string.
async ([done, batches]) => {
  const canonical = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE) return "";
    const attributes = [...node.attributes]
      .filter(({ name }) => !name.startsWith("bose:"))
      .map(({ name, value }) => {
        if (name === "class") return [name, [...node.classList].sort().join(" ")];
        if (name !== "style") return [name, value];
        return [
          name,
          [...node.style]
            .map((p) => p + ":" + node.style.getPropertyValue(p))
            .sort()
            .join(),
        ];
      })
      .filter(([name, value]) => value || !/^(class|style)$/.test(name))
      .sort();
    const inside = [...node.childNodes].map(canonical).join("");
    return `<${node.constructor.name} ${node.localName} ${attributes.join(" ")}>${inside}</>`;
  };
  const main = document.querySelector("main");
  for (const batch of batches) {
    done.push(...batch);
    main.dispatchEvent(new CustomEvent("steps", { detail: batch.join(" ") }));
    await $bose.queue;
    const response = await fetch("/board?step=" + done.join("&step="));
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    const [shown, wanted] = [main, fresh.querySelector("main")].map(canonical);
    if (shown !== wanted) {
      const from = Math.max(0, [...wanted].findIndex((char, i) => char !== shown[i]) - 200);
      return `after ${done}\nbrowser: ${shown.substr(from, 400)}\nserver: ${wanted.substr(from, 400)}`;
    }
  }
  return "";
};
