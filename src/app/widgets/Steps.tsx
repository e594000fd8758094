import type { CSSProperties, ReactNode } from 'react';
import { withCommas } from '../../core/text.ts';
import type { StepView } from '../../engine/view.ts';
import { IconButton } from '../../react/Icon.tsx';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export interface Transport {
  readonly playing: boolean;
  readonly speed: number;
  stepBy(offset: number): void;
  seek(index: number): void;
  togglePlay(): void;
  setSpeed(speed: number): void;
  close?(): void;
}

interface StepsProps extends Transport {
  readonly step: StepView;
  /** What the operations answered, once they are over. */
  readonly result: string;
}

/** A step's sentence and pseudocode, and the controls that move through the steps. */
export function Steps({
  step,
  result,
  playing,
  speed,
  stepBy,
  seek,
  togglePlay,
  setSpeed,
  close,
}: StepsProps): ReactNode {
  const { index, count } = step;
  const atEnd = index === count - 1;
  const cutResult = result && step.sentence.endsWith('…') && result.includes(step.sentence.slice(0, -1));
  return (
    <section className="timeline" aria-label="Timeline" style={{ '--lines': step.mostLines } as CSSProperties}>
      <div className="timeline-main">
        <p className="sentence">{cutResult ? 'Done' : step.sentence}</p>
        <p className={result ? 'output whole' : 'output'} tabIndex={result ? 0 : undefined}>
          {result || outputOf(step)}
        </p>
        <div className="transport">
          <IconButton icon="back" label="Step back" disabled={index === 0} onClick={() => stepBy(-1)} />
          <IconButton
            icon={playing ? 'pause' : 'play'}
            label={playing ? 'Pause' : 'Play'}
            className="play"
            onClick={togglePlay}
          />
          <IconButton icon="forward" label="Step forward" disabled={atEnd} onClick={() => stepBy(1)} />
          <IconButton icon="end" label="Skip to the end" disabled={atEnd} onClick={() => seek(count - 1)} />
          <Scrubber index={index} count={count} seek={seek} />
          <span className="position">{`${withCommas(index + 1)}/${withCommas(count)}`}</span>
          <select aria-label="Speed" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
            {SPEEDS.map((factor) => (
              <option key={factor} value={factor}>{`${factor}×`}</option>
            ))}
          </select>
        </div>
      </div>
      {!cutResult && <Pseudocode step={step} />}
      {close && <IconButton icon="close" label="Close the steps" className="close" onClick={close} />}
    </section>
  );
}

function outputOf({ output, earlierOutput }: StepView): string {
  return output.length === 0 ? '' : `Output: ${earlierOutput > 0 ? '… ' : ''}${output.join(' ')}`;
}

/** Uncontrolled, so that the thumb follows the hand while the engine catches up. */
function Scrubber({ index, count, seek }: Pick<StepView, 'index' | 'count'> & Pick<Transport, 'seek'>): ReactNode {
  return (
    <input
      ref={(input) => {
        if (input && !input.matches(':active')) input.valueAsNumber = index;
      }}
      type="range"
      aria-label="Step"
      aria-valuetext={`${index + 1} of ${count}`}
      max={count - 1}
      onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
    />
  );
}

function Pseudocode({ step: { code, line } }: { step: StepView }): ReactNode {
  if (!code) return null;
  return (
    <ol className="pseudocode" aria-label="Pseudocode">
      {code.map((text, at) => (
        <li key={at} aria-current={at === line ? 'step' : undefined}>
          {text}
        </li>
      ))}
    </ol>
  );
}
