import { escapedXml } from '../core/xml-text.ts';
import { FONT_SIZE, LINE_HEIGHT, NARROW, printable } from './metrics.ts';
import { type Paper, paletteFor } from './palette.ts';
import type { Size } from './projection.ts';
import type { Scene } from './scene.ts';
import { PAGE_WIDTH } from './style.ts';
import { elementsOf, type ImageOptions, imageSizeOf, svgDocument } from './svg.ts';

const GAP = 12;
const LEAST_WIDTH = 300;

export interface Still extends ImageOptions {
  readonly scene: Scene;
  readonly caption: string;
}

/** Frames of one size, row by row, each under its caption. */
export function filmstripSvg(stills: readonly Still[], paper: Paper = {}): { text: string; size: Size } {
  const { looks } = paletteFor(paper, stills[0]?.scene.style.book !== undefined);
  const sizes = stills.map(({ scene }) => imageSizeOf(scene));
  const width = Math.max(LEAST_WIDTH, ...sizes.map((each) => each.width));
  const { captions, heading } = captionsOf(stills, width, paper);
  const height = heading + Math.max(...sizes.map((each) => each.height));
  const columns = Math.min(stills.length, Math.max(1, Math.round(PAGE_WIDTH / width)));
  const frames = stills.flatMap((still, at) => [
    `<g transform="translate(${GAP + (at % columns) * (width + GAP)} ${GAP + Math.floor(at / columns) * (height + GAP)})">`,
    `<rect width="${width}" height="${height}" rx="6" fill="none" stroke="${looks.empty.stroke}"/>`,
    ...captions[at],
    `<g transform="translate(${Math.floor((width - sizes[at].width) / 2)} ${heading})">`,
    ...elementsOf(still.scene, { ...still, ...paper }),
    '</g></g>',
  ]);
  const size = {
    width: GAP + columns * (width + GAP),
    height: GAP + Math.ceil(stills.length / columns) * (height + GAP),
  };
  return { text: svgDocument(size, frames, paper), size };
}

/** The lines of each caption as elements, and the height that the longest needs. */
export function captionsOf(
  stills: readonly Still[],
  width: number,
  paper: Paper,
): { captions: string[][]; heading: number } {
  const { ink } = paletteFor(paper);
  const captions = stills.map(({ caption }) =>
    linesOf(printable(caption), Math.floor((width - 2 * GAP) / NARROW)).map(
      (line, row) =>
        `<text x="${GAP}" y="${GAP + FONT_SIZE + row * LINE_HEIGHT}" fill="${ink}">${escapedXml(line)}</text>`,
    ),
  );
  return { captions, heading: GAP + LINE_HEIGHT * Math.max(...captions.map(({ length }) => length)) };
}

function linesOf(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'gu')) ?? [];
}
