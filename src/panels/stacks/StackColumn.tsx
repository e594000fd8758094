import type { ReactNode } from 'react';
import { counted, withCommas } from '../../core/text.ts';
import { Cells } from '../shared/results/Cells.tsx';
import type { BufferView, StackView } from './jobs.ts';

interface Props {
  readonly stack: StackView;
  /** The buttons stand above the items, so that they stay put as the stack grows. */
  readonly controls: ReactNode;
  readonly children: ReactNode;
}

export function StackColumn({ stack, controls, children }: Props): ReactNode {
  const { name, length, cells, isLinked, buffer } = stack;
  return (
    <div className={isLinked ? 'stack linked' : 'stack'}>
      <h2>
        <code title={name}>{name}</code> <span className="hint">{counted(length, 'item')}</span>
      </h2>
      <div className="buttons">{controls}</div>
      {length === 0 ? <p className="stack-empty">Empty</p> : <Cells label={`Stack ${name}, top first`} cells={cells} />}
      {buffer && <BufferUse name={name} buffer={buffer} />}
      {children}
    </div>
  );
}

function byteText(byte: number): string {
  return byte > 32 && byte < 127 ? String.fromCharCode(byte) : byte.toString(16).padStart(2, '0');
}

function BufferUse({ name, buffer }: { readonly name: string; readonly buffer: BufferView }): ReactNode {
  const { used, capacity, bytes } = buffer;
  return (
    <div className="buffer">
      <meter aria-label={`Buffer of ${name}`} value={used} max={capacity} />
      <span className="hint">{`${withCommas(used)} of ${counted(capacity, 'byte')}`}</span>
      <p className="bytes">
        {bytes.map((byte, offset) => (
          <span key={offset} className={byte === 0 ? 'zero' : undefined}>
            {byteText(byte)}
          </span>
        ))}
        {used > bytes.length && <span className="zero">…</span>}
      </p>
    </div>
  );
}
