import { plainName } from '../../core/field-roles.ts';

const DEPTH = /^(?:outline|bom|indent|tree|hierarchy)?(?:level|lvl|depth|indent)$/;

/** A bill of materials writes `..2` for level 2. */
export function depthIn(cell: string = ''): number {
  return /^\.*\d{1,7}(?:\.0)?$/.test(cell) ? Number(cell.replace(/^\.+/, '')) : Number.NaN;
}

export function depthColumn(header: readonly string[]): number {
  return header.length > 1 ? header.findIndex((name) => DEPTH.test(plainName(name))) : -1;
}
