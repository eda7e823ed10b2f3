// The dev server's part of a page: it reloads after an edit, and shows errors over the page.
{
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const served = document.getElementById("bose-error");
  const key = "bose:scroll:" + location.href;
  script.remove();

  /** @param {string} text */
  const showError = (text) => {
    document.getElementById("bose-error")?.remove();
    const dialog = document.createElement("dialog");
    dialog.id = "bose-error";
    dialog.setAttribute("aria-label", "Error; press Escape to close");
    dialog.textContent = text;
    // A content security policy allows this, unlike a style element or attribute.
    dialog.style.cssText = `box-sizing: border-box; width: min(64rem, 94vw); max-height: 86vh;
      margin: auto; padding: 1.5rem; overflow: auto; border: 0; border-top: 6px solid #f43f5e;
      border-radius: 8px; outline: 0; background: #18181b; color: #fafafa; white-space: pre;
      text-align: left; font: 14px/1.5 ui-monospace, monospace; box-shadow: 0 0 0 100vmax #0009`;
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
  };

  // Browsers restore the position themselves, but not across a short error page in between.
  const restoreScroll = () => {
    const saved = sessionStorage.getItem(key);
    if (saved) {
      sessionStorage.removeItem(key);
      const scroll = () => scrollTo({ ...JSON.parse(saved), behavior: "instant" });
      scroll();
      addEventListener("load", scroll);
    }
  };

  const reload = () => {
    if (!served) {
      sessionStorage.setItem(key, JSON.stringify({ left: scrollX, top: scrollY }));
    }
    location.reload();
  };

  /** @param {number} delay how long to wait before trying again, in milliseconds */
  const connect = (delay) => {
    const socket = new WebSocket(script.src.replace("http", "ws"));
    socket.onopen = () => socket.send(script.dataset.version ?? "");
    socket.onmessage = ({ data }) => (data ? showError(data) : reload());
    socket.onclose = () => setTimeout(connect, delay, Math.min(delay + 20, 1000));
  };

  connect(100);
  if (served) {
    showError(served.textContent ?? "");
  } else {
    restoreScroll();
  }
}
