import { InputError } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import type { NamedInput, Setting, Settings } from '../../protocol/settings.ts';
import { settingsInForce } from './settings.ts';

/** Checks the given settings and fills in the defaults. A named input is empty by default. */
export function resolveSettings(
  { settings = [], inputs = [] }: { readonly settings?: readonly Setting[]; readonly inputs?: readonly NamedInput[] },
  given: Settings,
): Record<string, string> {
  const offered = [...settings, ...inputs.map(({ name, title }): Setting => ({ name, title, default: '' }))];
  for (const [name, value] of Object.entries(given)) {
    const setting = offered.find((candidate) => candidate.name === name);
    if (!setting) {
      const known = offered.length > 0 ? `It has: ${offered.map((each) => each.name).join(', ')}` : 'It has none';
      throw new InputError(`This tree type has no setting "${shortened(name)}". ${known}`);
    }
    if (!accepts(setting, value)) {
      throw new InputError(`The setting ${name} cannot be "${shortened(value)}" here. Use ${validValuesOf(setting)}`);
    }
  }
  return settingsInForce(offered, given);
}

function accepts({ choices, bounds, isOpen }: Setting, value: string): boolean {
  if (isOpen) return true;
  if (bounds) return /^\d+$/.test(value) && Number(value) >= bounds.min && Number(value) <= bounds.max;
  return choices?.some((choice) => choice.value === value) ?? true;
}

export function validValuesOf({ choices = [], bounds }: Setting): string {
  return bounds
    ? `a whole number from ${bounds.min} to ${bounds.max}`
    : choices.map(({ value }) => value).join(', ') || 'any text';
}
