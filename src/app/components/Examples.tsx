import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { asActivity } from '../../engine/activity.ts';
import { LoadedTree } from '../../engine/loaded-tree.ts';
import { emptyWork } from '../../engine/work.ts';
import type { RegisteredType } from '../../protocol/registry.ts';
import type { Sample } from '../../protocol/tree-type.ts';
import { NotShown } from '../../react/on-demand.tsx';
import { layOutWhole } from '../../scene/scene.ts';
import { svgOf } from '../../scene/svg.ts';
import { page, usePage } from '../browser/use-page.ts';
import { openSample } from '../state/actions/opening.ts';
import '../styles/examples.css';

interface Example {
  readonly type: RegisteredType;
  readonly sample: Sample;
}

async function examplesOf(type: RegisteredType): Promise<Example[]> {
  return ((await type.load()).samples ?? []).map((sample) => ({ type, sample }));
}

/** A gallery of every type's samples: those of the present type, then some by job, then one of each type by course. */
export function Examples(): ReactNode {
  const present = usePage((state) => state.type);
  const [examples, setExamples] = useState<readonly Example[]>([]);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    asActivity(Promise.all(page.registry.types.map(examplesOf))).then(
      (all) => setExamples(all.flat()),
      (error: unknown) => setFailure(messageOf(error)),
    );
  }, []);
  if (failure) return <NotShown cause={failure} />;
  if (examples.length === 0) return <p className="hint">Loading…</p>;

  const jobs = new Set(examples.flatMap(({ sample }) => sample.job ?? []));
  const firstOf = (type: RegisteredType): Example[] => examples.filter((each) => each.type === type).slice(0, 1);
  return (
    <>
      <Group title={page.registry.get(present).title} examples={examples.filter(({ type }) => type.id === present)} />
      <h2>By job</h2>
      {[...jobs].map((job) => (
        <Group key={job} title={job} examples={examples.filter(({ sample }) => sample.job === job)} />
      ))}
      <h2>By course</h2>
      {[...page.registry.courses].map(([course, types]) => (
        <Group key={course} title={course} examples={types.flatMap(firstOf)} isByType />
      ))}
    </>
  );
}

function Group({
  title,
  examples,
  isByType,
}: {
  title: string;
  examples: readonly Example[];
  isByType?: boolean;
}): ReactNode {
  return (
    <fieldset>
      <legend>{title}</legend>
      {examples.map(({ type, sample }) => (
        <button
          key={`${type.id} ${sample.title}`}
          type="button"
          title={`${type.title}: ${sample.title}`}
          popoverTarget="examples"
          popoverTargetAction="hide"
          onClick={() => openSample(page, type.id, sample)}
        >
          <Picture type={type} sample={sample} />
          <span>{isByType ? type.title : sample.title}</span>
        </button>
      ))}
    </fieldset>
  );
}

/** Of a larger tree, a small picture can show only the top. */
const MOST_PICTURED = 40;

/** The addresses of the pictures, which are kept for as long as the page is. */
const pictures = new Map<Sample, Promise<readonly [light: string, dark: string] | undefined>>();

/** Samples are small, so they are drawn here, and the engine keeps the user's tree. */
async function pictureOf({ type, sample: { input, settings = {} } }: Example): Promise<[string, string] | undefined> {
  const { tree } = (await LoadedTree.load(page.registry, { ...emptyWork(type.id), input, settings })).flattened;
  if (tree.count === 0) return undefined;
  const scene = layOutWhole(tree, { depth: tree.count > MOST_PICTURED ? 2 : undefined });
  const addressOf = (theme: 'light' | 'dark'): string =>
    URL.createObjectURL(new Blob([svgOf(scene, { theme, background: 'transparent' })], { type: 'image/svg+xml' }));
  return [addressOf('light'), addressOf('dark')];
}

function Picture({ type, sample }: Example): ReactNode {
  const [addresses, setAddresses] = useState<readonly [string, string]>();
  useEffect(() => {
    if (!pictures.has(sample)) pictures.set(sample, asActivity(pictureOf({ type, sample }).catch(() => undefined)));
    void pictures.get(sample)?.then(setAddresses);
  }, [type, sample]);
  // A sample that has no tree until it is run shows how its text begins.
  if (!addresses) return <pre aria-hidden="true">{sample.input.slice(0, 300)}</pre>;
  return (
    <picture>
      <source media="(prefers-color-scheme: dark)" srcSet={addresses[1]} />
      <img src={addresses[0]} alt="" />
    </picture>
  );
}
