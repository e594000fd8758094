import type { ReactNode, SelectHTMLAttributes } from 'react';
import type { Offer } from '../../core/errors.ts';
import { COMMON, type Setting, type SettingChoice } from '../../protocol/settings.ts';

/** How a text was read, and how else it could be. */
export interface Readings {
  readonly format?: string;
  readonly alternatives?: readonly Offer[];
}

const FITTING = 'Reads this text';

interface GroupedChoicesProps extends SelectHTMLAttributes<HTMLSelectElement> {
  readonly setting: Setting;
  readonly readings: Readings | undefined;
}

/** A long list with the likely choices first: those that read the text, the common ones, and then each other group. */
export function GroupedChoices({ setting, readings, children, ...select }: GroupedChoicesProps): ReactNode {
  const { name, choices = [] } = setting;
  const offered = readings?.alternatives?.filter((offer) => offer.setting === name) ?? [];
  const fitting = new Set([
    ...choices.filter(({ title }) => title === readings?.format),
    ...offered.flatMap((offer) => choices.filter(({ value }) => value === offer.value)),
  ]);
  const inGroup = (wanted: string | undefined): SettingChoice[] =>
    wanted === FITTING ? [...fitting] : choices.filter((choice) => choice.group === wanted && !fitting.has(choice));
  const groups = [...new Set([FITTING, COMMON, ...choices.flatMap(({ group }) => group ?? []).sort()])];
  const optionsOf = (group?: string): ReactNode =>
    inGroup(group).map(({ value, title }) => (
      <option key={value} value={value}>
        {title}
      </option>
    ));
  return (
    <select {...select}>
      {optionsOf()}
      {children}
      {groups
        .filter((group) => inGroup(group).length > 0)
        .map((group) => (
          <optgroup key={group} label={group}>
            {optionsOf(group)}
          </optgroup>
        ))}
    </select>
  );
}
