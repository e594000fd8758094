import type { ReactNode } from 'react';
import { isOfNumbers } from '../../scene/flat-tree.ts';
import { GENERAL_TYPE } from '../../wrappers/registry.ts';
import { page, usePage } from '../browser/use-page.ts';
import { operate } from '../state/actions/playback.ts';
import { deskOf, FORMAT_SETTING } from '../state/model.ts';
import { Checks } from './Checks.tsx';
import { Compare } from './Compare.tsx';
import { SettingField } from './SettingField.tsx';
import { Shelf } from './Shelf.tsx';
import { Uses } from './Uses.tsx';
import { Variables } from './Variables.tsx';

/** What belongs to the tree as a whole. */
export function TreeTab(): ReactNode {
  const description = usePage((state) => deskOf(state).description);
  const settings = description?.settings.filter(({ name, rare }) => name !== FORMAT_SETTING && !rare) ?? [];
  const operations = description?.operations.filter(({ argument, isOptional }) => !argument || isOptional) ?? [];
  const typed = description?.operations.filter(({ argument }) => argument).map(({ name }) => name) ?? [];
  const isGeneral = usePage((state) => state.shown?.work.type === GENERAL_TYPE);
  // A pasted tree of numbers is likely to be an exercise; the other types build theirs correctly.
  const numeric = usePage((state) => isOfNumbers(state.shown?.tree));
  const invitesCheck = numeric && isGeneral;
  return (
    <>
      <Shelf />
      {isGeneral && <Uses />}
      {description?.hasVariables && <Variables />}
      {operations.length > 0 && (
        <section className="group">
          <h2>Step through</h2>
          <div className="buttons">
            {operations.map(({ name, title }) => (
              <button key={name} type="button" onClick={() => operate(page, name)}>
                {title}
              </button>
            ))}
          </div>
          {typed.length > 0 && <p className="hint">In the Operation box: {typed.join(', ')}.</p>}
        </section>
      )}
      {settings.length > 0 && (
        <section className="group">
          <h2>{settings.some(({ convention }) => convention) ? 'Conventions' : 'Options'}</h2>
          <div className="settings">
            {settings.map((setting) => (
              <SettingField key={setting.name} setting={setting} />
            ))}
          </div>
        </section>
      )}
      <Checks key={String(invitesCheck)} open={invitesCheck} />
      <Compare />
    </>
  );
}
