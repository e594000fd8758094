import canvasRules from './canvas.css?inline';
import chromeRules from './chrome.css?inline';
import themeRules from './theme.css?inline';

const styled = new WeakMap<Node, Set<string>>();

/**
 * Gives the canvas's rules, and then any `more`, to the document or shadow root round `element`. An adopted sheet needs
 * no CSS import from the developer, and passes a strict content security policy, which a `<style>` element would not.
 */
export function installStyles(element: Element, ...more: string[]): void {
  // An element that is not yet in a document will most likely be put into its own.
  const root = (element.isConnected ? element.getRootNode() : element.ownerDocument) as Document | ShadowRoot;
  const view = element.ownerDocument.defaultView;
  if (!root.adoptedStyleSheets || !view) return;
  const installed = styled.get(root) ?? new Set();
  styled.set(root, installed);
  for (const rules of [themeRules, canvasRules, chromeRules, ...more]) {
    if (installed.has(rules)) continue;
    installed.add(rules);
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(rules);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
