import type { CSSProperties, ReactNode } from 'react';
import { withCommas } from '../../core/text.ts';
import type { StepView } from '../../engine/view.ts';
import { page, usePage } from '../browser/use-page.ts';
import { closeSteps, seek, stepBy, togglePlay } from '../state/actions/playback.ts';
import { arranged } from '../state/transitions/arranging.ts';
import { IconButton } from '../widgets/Icon.tsx';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export function Timeline(): ReactNode {
  const step = usePage((state) => state.shown?.view.step);
  const results = usePage((state) => state.shown?.view.results);
  const playing = usePage((state) => state.playing);
  const speed = usePage((state) => state.speed);
  const embedded = usePage((state) => state.embedded);
  const { index = 0, count = 0 } = step ?? {};
  const atEnd = index === count - 1;
  const result = atEnd && results?.filter((text) => text !== step?.sentence).join(' · ');
  const cutResult = result && step?.sentence.endsWith('…') && result.includes(step.sentence.slice(0, -1));

  return (
    <>
      {/* Always present: a live region that arrives with its text is often not read out. */}
      <p className="unseen" aria-live="polite" aria-atomic="true">
        {step && `Step ${index + 1} of ${count}. ${step.sentence}. ${result || ''}`}
      </p>
      {step && (
        <section className="timeline" aria-label="Timeline" style={{ '--lines': step.mostLines } as CSSProperties}>
          <div className="timeline-main">
            <p className="sentence">{cutResult ? 'Done' : step.sentence}</p>
            <p className={result ? 'output whole' : 'output'} tabIndex={result ? 0 : undefined}>
              {result || outputOf(step)}
            </p>
            <div className="transport">
              <IconButton icon="back" label="Step back" disabled={index === 0} onClick={() => stepBy(page, -1)} />
              <IconButton
                icon={playing ? 'pause' : 'play'}
                label={playing ? 'Pause' : 'Play'}
                className="play"
                onClick={() => togglePlay(page)}
              />
              <IconButton icon="forward" label="Step forward" disabled={atEnd} onClick={() => stepBy(page, 1)} />
              <IconButton icon="end" label="Skip to the end" disabled={atEnd} onClick={() => seek(page, count - 1)} />
              <Scrubber index={index} count={count} />
              <span className="position">{`${withCommas(index + 1)}/${withCommas(count)}`}</span>
              <select
                aria-label="Speed"
                value={speed}
                onChange={({ target }) => page.apply(arranged, { speed: Number(target.value) })}
              >
                {SPEEDS.map((factor) => (
                  <option key={factor} value={factor}>{`${factor}×`}</option>
                ))}
              </select>
            </div>
          </div>
          {!cutResult && <Pseudocode step={step} />}
          {!embedded && (
            <IconButton icon="close" label="Close the steps" className="close" onClick={() => closeSteps(page)} />
          )}
        </section>
      )}
    </>
  );
}

function outputOf({ output, earlierOutput }: StepView): string {
  return output.length === 0 ? '' : `Output: ${earlierOutput > 0 ? '… ' : ''}${output.join(' ')}`;
}

/** Uncontrolled, so that the thumb follows the hand while the engine catches up. */
function Scrubber({ index, count }: Pick<StepView, 'index' | 'count'>): ReactNode {
  return (
    <input
      ref={(input) => {
        if (input && !input.matches(':active')) input.valueAsNumber = index;
      }}
      type="range"
      aria-label="Step"
      aria-valuetext={`${index + 1} of ${count}`}
      max={count - 1}
      onInput={({ currentTarget }) => seek(page, currentTarget.valueAsNumber)}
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
