import type { ReactNode } from 'react';
import type { NamedInput } from '../../protocol/settings.ts';
import { page, usePage } from '../browser/use-page.ts';
import { drawTyped } from '../state/actions/editing.ts';
import { typeInput } from '../state/actions/reworking.ts';
import { settingsOf, typeStateOf } from '../state/model.ts';
import { TextBox } from './InputField.tsx';
import { markOf } from './use-input.ts';
import '../styles/named-inputs.css';

/** A box for each text that the type reads beside its main input. */
export function NamedInputs({ inputs }: { inputs: readonly NamedInput[] }): ReactNode {
  return inputs.map((input) => <NamedBox key={input.name} {...input} />);
}

function NamedBox({ name, title, placeholder, isLong }: NamedInput): ReactNode {
  const typeState = usePage(typeStateOf);
  const range = usePage((state) => state.clicked?.ranges?.[name]);
  const alert = usePage((state) => state.problem);
  const text = settingsOf(typeState)[name] ?? '';
  const isDrawn = text === (typeState.work?.settings[name] ?? '');
  return (
    <div className={isLong ? 'named-input long' : 'named-input'}>
      <span aria-hidden="true">{title}</span>
      <TextBox
        label={title}
        placeholder={placeholder}
        text={text}
        isLong={isLong}
        {...markOf(name, text, alert, typeState.fault, isDrawn ? range : undefined)}
        onType={(typed) => typeInput(page, name, typed)}
        onDraw={() => drawTyped(page)}
      />
    </div>
  );
}
