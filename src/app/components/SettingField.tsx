import type { ReactNode } from 'react';
import type { Setting } from '../../wrappers/protocol.ts';
import { page, usePage } from '../browser/use-page.ts';
import { changeSetting } from '../state/actions/editing.ts';
import { deskOf } from '../state/model.ts';

/** Whole numbers offered in a list; a link or the command can give any other within the bounds. */
const MOST_NUMBERS = 30;

export function SettingField({ setting, className = 'setting' }: { setting: Setting; className?: string }): ReactNode {
  const { name, title, bounds } = setting;
  const value = usePage((state) => {
    const { draftSettings, work } = deskOf(state);
    return (draftSettings ?? work?.settings)?.[name] ?? setting.default;
  });
  const count = bounds ? Math.min(MOST_NUMBERS, bounds.max - bounds.min + 1) : 0;
  const numbers = new Set([...Array.from({ length: count }, (_, at) => String((bounds?.min ?? 0) + at)), value]);
  const choices = setting.choices ?? [...numbers].map((number) => ({ value: number, title: number }));
  return (
    <label className={className}>
      <span>{title}</span>
      <select value={value} onChange={({ target }) => changeSetting(page, name, target.value)}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.title}
          </option>
        ))}
      </select>
    </label>
  );
}
