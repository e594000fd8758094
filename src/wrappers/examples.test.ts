import { describe, expect, test } from 'vitest';
import { BUILT_IN } from './registry.ts';
import { Session } from './shared/keyed/session.testkit.ts';

const EXAMPLES = import.meta.glob('./*/examples.testkit.ts', { eager: true, import: 'examples' });

describe.each(Object.entries(EXAMPLES).map(([path, examples]) => [path.split('/')[1], examples]))(
  '%s',
  (id, { trees = [], answers = [], refusals = [], violations = [] }) => {
    async function worked(settings: string, input: string, operations = '') {
      const given = Object.fromEntries(new URLSearchParams(settings.replaceAll(' ', '&')));
      const session = await Session.open(await BUILT_IN.types.find((type) => type.id === id).load(), input, given);
      const outcomes = [];
      for (const operation of operations.split('; ').filter(Boolean))
        outcomes.push({ ...(await session.answer(operation)) });
      return { session, said: outcomes.flatMap(({ result, notices }) => result ?? notices ?? []).join(' / ') };
    }

    test.each(trees)('%s', async (_, settings, input, operations, shape) => {
      const { session } = await worked(settings, input, operations);
      const shown = shape.includes(':black') ? 'color' : undefined;
      expect(
        session
          .forest()
          .map((root) => session.shape(shown, root))
          .join(),
      ).toBe(shape);
    });

    test.each(answers)('%s of %j answers %s', async (settings, input, operations, answer) => {
      const { said } = await worked(settings, input, operations);
      expect(said).toEqual(typeof answer === 'string' ? answer : expect.stringMatching(answer));
    });

    test.each(refusals)('%s of %j refuses %s', async (settings, input, operations, message) => {
      await expect(worked(settings, input, operations)).rejects.toThrow(message);
    });

    test.each(violations)('%s says which rule %s breaks', async (settings, input, message) => {
      const { reading } = (await worked(settings, input)).session;
      expect(reading.violations?.()).toMatchObject([{ message: expect.stringMatching(message) }]);
    });
  },
);
