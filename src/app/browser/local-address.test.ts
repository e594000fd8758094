import { expect, it } from 'vitest';
import { isLocalHost } from './local-address.ts';

it('tells the hosts that lead each computer to itself from those that a class can reach', () => {
  const local = ['127.0.0.1', '127.1.2.3', 'localhost', 'trees.localhost', '[::1]', '0.0.0.0'];
  const others = ['ada.github.io', '192.168.1.20', 'localhost.example.org', '127.0.0.1.example.org', 'notlocalhost'];
  expect([...local, ...others].filter(isLocalHost)).toEqual(local);
});
