import { type ChangeEvent, type ReactNode, useId } from 'react';
import type { Setting, SettingChoice } from '../../protocol/settings.ts';
import { onDemand } from '../../react/on-demand.tsx';
import { settingsInForce } from '../../wrappers/shared/settings.ts';
import { page, usePage } from '../browser/use-page.ts';
import { chooseSetting } from '../state/actions/editing.ts';
import { isOutdated, typeStateOf } from '../state/model.ts';

const GroupedChoices = onDemand(async () => (await import('./GroupedChoices.tsx')).GroupedChoices);

/** Whole numbers offered in a list; a link or the command can give any other within the bounds. */
const MOST_NUMBERS = 30;

const asChoice = (value: string): SettingChoice => ({ value, title: value });

export function SettingField({ setting, className = 'setting' }: { setting: Setting; className?: string }): ReactNode {
  const { name, title, bounds, note } = setting;
  const value = usePage((state) => {
    const { draftSettings, work, description } = typeStateOf(state);
    return settingsInForce(description?.settings ?? [], draftSettings ?? work?.settings ?? {})[name];
  });
  const id = useId();
  const view = usePage((state) => (isOutdated(state) ? undefined : state.shown?.view));
  if (!setting.choices && !bounds) {
    const commit = ({ value: typed }: HTMLInputElement): unknown => typed === value || chooseSetting(page, name, typed);
    return (
      <label className={className}>
        <span>{title}</span>
        <input
          key={value}
          type="text"
          size={10}
          defaultValue={value}
          spellCheck={false}
          autoCapitalize="off"
          onBlur={({ target }) => commit(target)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
        />
      </label>
    );
  }
  const count = bounds ? Math.min(MOST_NUMBERS, bounds.max - bounds.min + 1) : 0;
  const listed =
    setting.choices?.filter((choice) => !choice.isIdle || choice.value === value) ??
    Array.from({ length: count }, (_, at) => asChoice(String((bounds?.min ?? 0) + at)));
  const choices = listed.some((choice) => choice.value === value) ? listed : [...listed, asChoice(value)];
  const remark = note && <p className="hint setting-note">{note}</p>;
  if (choices.length < 2) return remark;
  const chosen = {
    id,
    value,
    onChange: ({ target }: ChangeEvent<HTMLSelectElement>) => chooseSetting(page, name, target.value),
  };
  return (
    <>
      <label className={className} htmlFor={id}>
        <span>{title}</span>
        {choices.some(({ group }) => group) ? (
          <GroupedChoices {...chosen} setting={{ ...setting, choices }} readings={view} />
        ) : (
          <select {...chosen}>
            {choices.map((choice) => (
              <option key={choice.value} value={choice.value}>
                {choice.title}
              </option>
            ))}
          </select>
        )}
      </label>
      {remark}
    </>
  );
}
