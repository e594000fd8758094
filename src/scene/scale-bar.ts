import { BASELINE } from './metrics.ts';
import { rounded } from './pen.ts';
import type { Point, Projection } from './projection.ts';
import { SCALE_BAR_ROOM, type Scene } from './scene.ts';

const LONGEST = 140;

/** For a drawing to scale: a round length, at the foot of the scene or of the view. */
export function scaleBarOf(
  scene: Scene,
  projection: Projection,
): { path: string; text: string; at: Point } | undefined {
  if (scene.unit === undefined) return undefined;
  const { horizontal } = scene.style;
  const unit = scene.unit * (horizontal ? projection.scaleX : projection.scaleY);
  const power = 10 ** Math.floor(Math.log10(LONGEST / unit));
  const length = power * ([5, 2].find((digit) => digit * power * unit <= LONGEST) ?? 1);
  const text = String(Number(length.toPrecision(1)));
  const bar = rounded(length * unit);
  const corner = projection.toScreen({ x: 0, y: 0 });
  if (horizontal) {
    const x = rounded(Math.max(12, corner.x));
    const y = rounded(
      Math.min(projection.view.height - 10, projection.screenY(scene.size.height - SCALE_BAR_ROOM.horizontal) + 14),
    );
    return { path: `M${x} ${y - 4}v8m0-4h${bar}m0-4v8`, text, at: { x: x + bar + 6, y: y + BASELINE - 1 } };
  }
  const right = Math.min(projection.view.width, projection.screenX(scene.size.width));
  const [x, y] = [
    rounded(right - (SCALE_BAR_ROOM.vertical - 12) * projection.boxScale),
    rounded(Math.max(12, corner.y)),
  ];
  return { path: `M${x - 4} ${y}h8m-4 0v${bar}m-4 0h8`, text, at: { x: x + 6, y: y + bar / 2 + BASELINE } };
}
