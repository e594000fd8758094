// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { createView } from './view.ts';

const twig = (name, ...below) => ({ name, below });
const BIKE = twig('bike', twig('frame'), twig('wheel', twig('<b>spoke</b>')));
const wrapper = { children: (node) => node.below, label: (node) => node.name, onClick: (node) => `I am ${node.name}` };

function mounted(options = {}) {
  const element = document.body.appendChild(document.createElement('div'));
  const view = createView(element, { tree: BIKE, wrapper, ...options });
  const find = (selector) => element.querySelector(selector);
  return {
    element,
    view,
    find,
    labels: () => Array.from(element.querySelectorAll('[role="treeitem"]'), (item) => item.getAttribute('data-label')),
    click: (label) => find(`[data-label="${label}"]`).dispatchEvent(new MouseEvent('click', { bubbles: true })),
    press: (...keys) => {
      for (const key of keys) find('[role="tree"]').dispatchEvent(new KeyboardEvent('keydown', { key }));
    },
  };
}

test('a view draws each node, with its label as text, and reports a click', () => {
  const { labels, click, find } = mounted();
  expect([labels(), find('b')]).toEqual([['bike', 'frame', 'wheel', '<b>spoke</b>'], null]);
  click('wheel');
  expect(find('.espalier-report-text').textContent).toBe('I am wheel');
  expect(find('[aria-selected="true"]').getAttribute('data-label')).toBe('wheel');
});

test('the keys walk, collapse and click', () => {
  const { labels, press, find } = mounted();
  press('ArrowDown', 'ArrowRight', ' ', 'Enter');
  expect([labels(), find('.espalier-report-title').textContent]).toEqual([['bike', 'frame', 'wheel'], 'wheel']);
});

test('an update keeps the other options, and walks the tree only if it or its wrapper is new', () => {
  const children = vi.fn(wrapper.children);
  const { view, labels, find } = mounted({ wrapper: { ...wrapper, children }, label: 'Parts' });
  view.update({ depth: 0 });
  expect([labels(), children.mock.calls.length]).toEqual([['bike'], 4]);
  view.update({ tree: twig('cart') });
  expect([labels(), find('[role="tree"]').getAttribute('aria-label')]).toEqual([['cart'], 'Parts']);
});

test('Find opens what hides its match', async () => {
  const { labels, find } = mounted({ depth: 0 });
  find('input').value = 'SPOKE';
  find('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  await vi.waitFor(() => expect(labels()).toContain('<b>spoke</b>'));
  expect(find('.espalier-find').textContent).toBe('1 of 1');
});

test('a wrapper that throws is reported, and a view that is destroyed leaves nothing', () => {
  const { view, element, find } = mounted({ wrapper: { ...wrapper, children: (node) => node.missing.below } });
  expect(find('[role="alert"]').textContent).toMatch(/^At "bike".*The wrapper failed/);
  view.destroy();
  expect([element.childNodes.length, element.className]).toEqual([0, '']);
});
