import canvasRules from './canvas.css?inline';
import chromeRules from './chrome.css?inline';
import themeRules from './theme.css?inline';

const styled = new WeakSet<Node>();

/**
 * Gives the viewer's rules to the document or shadow root round `element`. An adopted sheet needs no CSS import
 * from the developer, and passes a strict content security policy, which a `<style>` element would not.
 */
export function installStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const view = element.ownerDocument.defaultView;
  if (styled.has(root) || !root.adoptedStyleSheets || !view) return;
  styled.add(root);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(themeRules + canvasRules + chromeRules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
