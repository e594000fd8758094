import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

test('`engines` admits only versions of Node that every dependency does', () => {
  const { engines } = JSON.parse(read('package.json'));
  const stricter = Object.entries(JSON.parse(read('package-lock.json')).packages)
    .filter(([, each]) => each.engines?.node && !subset(engines.node, each.engines.node))
    .map(([name, each]) => `${name} needs ${each.engines.node}`);
  expect(stricter).toEqual([]);
});

test('the built components are client modules, and the entry that servers import is not', () => {
  const isClient = (name) => /^["']use client["']/.test(read(`lib/${name}.js`));
  expect(['react/TreeViewer', 'react/TreePlayer', 'index', 'view'].map(isClient)).toEqual([true, true, false, false]);
});
