import { type ReactNode, useId } from 'react';
import { shortened, withCommas } from '../../core/text.ts';
import type { Region, VennView } from './venn.ts';
import { CIRCLES, LAYOUTS, LINE_HEIGHT, linesOf, RADII, type Slot, WIDTH } from './venn-layout.ts';
import './venn.css';

function describe({ mask, items, count, isShaded }: Region, names: readonly string[]): string {
  const inside = names.filter((_, bit) => mask & (1 << bit));
  const where = `${inside.join(' and ')}${inside.length < names.length ? ' only' : ''}`;
  const rest = count > items.length ? ` and ${withCommas(count - items.length)} more` : '';
  const what = items.map(({ label }) => label).join(', ') || 'nothing';
  return `In ${where}${isShaded ? ', shaded' : ''}: ${what}${rest}.`;
}

export function Venn({ venn: { names, regions } }: { readonly venn: VennView }): ReactNode {
  const id = useId();
  const { height, slots } = LAYOUTS[names.length];
  const ellipses = names.map((name, bit) => (
    <ellipse key={name} cx={CIRCLES[bit].cx} cy={CIRCLES[bit].cy} {...RADII} />
  ));
  // A region is painted as the whole overlap of its sets. Those inside it have greater masks, and cover it later.
  const overlap = (mask: number): ReactNode =>
    names.reduce<ReactNode>(
      (inner, _, bit) => (mask & (1 << bit) ? <g clipPath={`url(#${id}-${bit})`}>{inner}</g> : inner),
      <rect width={WIDTH} height={height} />,
    );
  return (
    <svg
      className="venn"
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={`Venn diagram. ${regions.map((region) => describe(region, names)).join(' ')}`}
    >
      {names.map((name, bit) => (
        <clipPath key={name} id={`${id}-${bit}`}>
          {ellipses[bit]}
        </clipPath>
      ))}
      {regions.map((region) => (
        <g key={region.mask} className={region.isShaded ? 'venn-region shaded' : 'venn-region'}>
          <title>{describe(region, names)}</title>
          {overlap(region.mask)}
        </g>
      ))}
      <g className="venn-outlines">{ellipses}</g>
      {names.map((name, bit) => (
        <text key={name} className="venn-name" {...CIRCLES[bit].name}>
          {shortened(name, 8)}
        </text>
      ))}
      {regions.map((region) => (
        <RegionText key={region.mask} region={region} slot={slots[region.mask - 1]} />
      ))}
    </svg>
  );
}

function RegionText({ region, slot }: { readonly region: Region; readonly slot: Slot }): ReactNode {
  const [x, middle] = slot;
  const lines = linesOf(region, slot);
  return lines.map((line, row) => {
    const y = middle + (row - (lines.length - 1) / 2) * LINE_HEIGHT;
    return (
      <text key={y} className="venn-items" x={x} y={y}>
        {line.map(({ label, inResult }, at) => (
          <tspan key={at}>
            {at > 0 && ' '}
            <tspan className={inResult ? 'in-result' : undefined}>{label}</tspan>
          </tspan>
        ))}
      </text>
    );
  });
}
