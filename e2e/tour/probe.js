// This script runs in the page before the page's own, and gives the tour one way to look at it in every browser.

const SELECTORS = {
  button: 'button',
  textbox: 'textarea, input:not([type]), input[type="text"]',
  file: 'input[type="file"]',
  region: 'section, [role="region"]',
  status: 'output',
};

function nameOf(element) {
  const { label } = element.dataset;
  return label ?? element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent.trim();
}

// Faults are kept in the session's storage, so that those of a page that is being left are seen too.
function noteFault(fault) {
  sessionStorage.setItem('tour-faults', JSON.stringify([...window.probe.faults(), String(fault)]));
}
addEventListener('error', ({ message }) => noteFault(message));
addEventListener('unhandledrejection', ({ reason }) => noteFault(reason));
addEventListener('securitypolicyviolation', ({ violatedDirective }) => noteFault(`Blocked by ${violatedDirective}`));

// A real download would open WebKit's file dialog, so the file is taken from the link that the page clicks.
const blobs = new Map();
const downloads = [];
const { createObjectURL } = URL;
URL.createObjectURL = (blob) => {
  const url = createObjectURL(blob);
  blobs.set(url, blob);
  return url;
};
HTMLAnchorElement.prototype.click = function click() {
  downloads.push({ name: this.download, blob: blobs.get(this.href) });
};

window.probe = {
  faults: () => JSON.parse(sessionStorage.getItem('tour-faults') ?? '[]'),

  find(role, name) {
    const all = [...document.querySelectorAll(SELECTORS[role] ?? `[role="${role}"]`)];
    return all.find((element) => nameOf(element) === name && element.getClientRects().length > 0);
  },

  /** Gives the middle of an element once it is enabled, at rest and under nothing else. */
  async clickPoint(role, name) {
    const element = this.find(role, name);
    if (!('idle' in document.documentElement.dataset)) return null;
    if (!element || element.matches(':disabled, [aria-disabled="true"]')) return null;
    element.scrollIntoView({ block: 'nearest' });
    const middle = () => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [Math.round(x + width / 2), Math.round(y + height / 2)];
    };
    const before = middle();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const point = middle();
    return `${point}` === `${before}` && element.contains(document.elementFromPoint(...point)) ? point : null;
  },

  /** Lists the drawn nodes in preorder, each as its label after a dot for each ancestor. */
  nodes() {
    const items = [...(this.find('tree', 'Tree')?.querySelectorAll('[role="treeitem"]') ?? [])];
    return items.map((item) => '.'.repeat(item.getAttribute('aria-level') - 1) + item.dataset.label).join(' ');
  },

  /** Gives the first bytes of the download with this extension, one character for each. */
  async downloaded(extension) {
    const blob = downloads.find(({ name }) => name.endsWith(extension))?.blob;
    return blob ? String.fromCharCode(...new Uint8Array(await blob.slice(0, 20_000).arrayBuffer())) : '';
  },
};
