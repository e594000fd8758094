/** Runs in the page. Lists text that is cut off, controls that lie over one another, and canvases that are too small. */
export function faultsOfRoom() {
  const faults = [];
  const name = (element) => (element.ariaLabel || element.textContent || element.placeholder).trim().slice(0, 40);
  const isSeen = (element) => element.checkVisibility({ visibilityProperty: true }) && element.offsetWidth > 1;
  const frames = (element) => {
    const found = [];
    for (let each = element; each; each = each.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(each);
      if (overflowX !== 'visible' && each.offsetWidth)
        found.push({ each, overflowX, overflowY, box: each.getBoundingClientRect() });
    }
    return found;
  };

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const element = texts.currentNode.parentElement;
    const isOwnAffair = element.closest(
      'svg, select, textarea, .cm-editor, .input-backdrop, noscript, .espalier-unseen, .unseen',
    );
    if (isOwnAffair || !texts.currentNode.data.trim() || !isSeen(element)) continue;
    const range = document.createRange();
    range.selectNode(texts.currentNode);
    const text = range.getBoundingClientRect();
    // What scrolls is in reach. But a clicker cannot scroll, so a table must show all its columns, except on a phone.
    let [isFreeAcross, isFreeDown] = [false, false];
    for (const { each, overflowX, overflowY, box } of text.width > 0 ? frames(element) : []) {
      isFreeAcross ||= overflowX === 'auto' && (innerWidth < 760 || !each.querySelector(':scope > table'));
      isFreeDown ||= overflowY === 'auto';
      const isCutAcross = !isFreeAcross && (text.left < box.left - 1 || text.right > box.right + 1);
      if (isCutAcross || (!isFreeDown && (text.top < box.top - 2 || text.bottom > box.bottom + 2)))
        faults.push(`cut off: ${name(element)}`);
    }
  }
  const ruler = document.createElement('canvas').getContext('2d');
  for (const input of document.querySelectorAll('input:placeholder-shown')) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(input);
    ruler.font = font;
    const room = input.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    if (isSeen(input) && ruler.measureText(input.placeholder).width > room + 1)
      faults.push(`cut off: ${input.placeholder}`);
  }

  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const controls = [...document.querySelectorAll('button, input, select, textarea, summary, a, .editor')]
    .filter(isSeen)
    .map((element) => ({
      element,
      box: frames(element).reduce((box, frame) => common(box, frame.box), element.getBoundingClientRect()),
    }));
  for (const [at, { element, box }] of controls.entries()) {
    for (const other of controls.slice(at + 1)) {
      const { left, right, top, bottom } = common(box, other.box);
      if (right - left > 1 && bottom - top > 1 && !element.contains(other.element))
        faults.push(`${name(element)} lies over ${name(other.element)}`);
    }
  }

  for (const canvas of document.querySelectorAll('[role="tree"]')) {
    const { width, height } = canvas.getBoundingClientRect();
    if (Math.min(width, height) < 300) faults.push(`a canvas of ${Math.round(width)} by ${Math.round(height)}`);
  }
  return [...new Set(faults)];
}
