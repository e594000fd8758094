import { type FormEvent, type ReactNode, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import type { Work } from '../../engine/work.ts';
import { readSeed } from '../../practice/seeds.ts';
import { SHEET_FORMATS } from '../../practice/sheet/formats.ts';
import { readCount, sheetOf } from '../../practice/sheet/sheet.ts';
import { download } from '../browser/sharing.ts';
import { page, usePage } from '../browser/use-page.ts';
import { OWN } from './session.ts';
import { pageAddress, pose } from './use-session.ts';

/** A worksheet under the settings of `work`, and the way to a question of the teacher's own. */
export function Teacher({ work: { type, settings }, seed }: { work: Work; seed: number }): ReactNode {
  const own = usePage((state) => state.shown?.work);
  const [error, setError] = useState<string>();
  const save = async (event: FormEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const field = (name: string): string => String(fields.get(name)).trim();
    const { write, extension } = SHEET_FORMATS[Number(field('format'))];
    try {
      const sheet = await sheetOf(
        page.registry,
        type,
        settings,
        readSeed(field('seed')),
        readCount(field('count')),
        pageAddress(),
      );
      download(new Blob([write(sheet)]), `${type}-worksheet-${sheet.seed}.${extension}`);
      setError(undefined);
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  };
  return (
    <form onSubmit={save}>
      <label className="menu-row">
        <span>Seed</span>
        <input key={seed} type="text" inputMode="numeric" name="seed" size={10} defaultValue={seed} />
      </label>
      <label className="menu-row">
        <span>Questions</span>
        <input type="text" inputMode="numeric" name="count" size={10} defaultValue={6} />
      </label>
      <div className="menu-row">
        <select name="format" aria-label="Format of the worksheet">
          {SHEET_FORMATS.map(({ title }, at) => (
            <option key={title} value={at}>
              {title}
            </option>
          ))}
        </select>
        <span />
        <button type="submit" aria-label="Download a worksheet">
          Download
        </button>
      </div>
      {error && (
        <p className="espalier-error" role="alert">
          {error}
        </p>
      )}
      <div className="menu-row last">
        <span>
          {own
            ? 'Your own input and operations'
            : 'To ask your own question, leave practice, run its operations, and come back.'}
        </span>
        {own && (
          <button
            type="button"
            popoverTarget="teacher"
            popoverTargetAction="hide"
            onClick={() => pose({ work: own, seed: OWN })}
          >
            Make a question
          </button>
        )}
      </div>
    </form>
  );
}
