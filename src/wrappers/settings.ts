import { InputError } from '../core/errors.ts';
import { shortened } from '../core/text.ts';
import type { Setting } from './protocol.ts';

/** Checks the given settings and fills in the defaults. */
export function resolveSettings(
  offered: readonly Setting[],
  given: Readonly<Record<string, string>>,
): Record<string, string> {
  const resolved = Object.fromEntries(offered.map((setting) => [setting.name, setting.default]));
  for (const [name, value] of Object.entries(given)) {
    const setting = offered.find((candidate) => candidate.name === name);
    if (!setting) {
      const known = offered.length > 0 ? `It has: ${offered.map((each) => each.name).join(', ')}` : 'It has none';
      throw new InputError(`This tree type has no setting "${shortened(name)}". ${known}`);
    }
    if (!accepts(setting, value)) {
      throw new InputError(`The setting ${name} cannot be "${shortened(value)}" here. Use ${validValuesOf(setting)}`);
    }
    resolved[name] = value;
  }
  return resolved;
}

function accepts({ choices, bounds }: Setting, value: string): boolean {
  if (bounds) return /^\d+$/.test(value) && Number(value) >= bounds.min && Number(value) <= bounds.max;
  return choices?.some((choice) => choice.value === value) ?? true;
}

export function validValuesOf({ choices = [], bounds }: Setting): string {
  return bounds ? `a whole number from ${bounds.min} to ${bounds.max}` : choices.map(({ value }) => value).join(', ');
}
