import { EXPORT_FORMATS } from '../engine/export.ts';
import { FILMSTRIP_FORMATS, STEP_CHOICES } from '../engine/filmstrip.ts';
import { HIGHEST_SEED } from '../practice/seeds.ts';
import { SHEET_FORMATS } from '../practice/sheet/formats.ts';
import { MOST_QUESTIONS } from '../practice/sheet/sheet.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { ORIENTATIONS } from '../scene/style.ts';
import { validValuesOf } from '../wrappers/shared/settings.ts';

export async function helpText(registry: TypeRegistry): Promise<string> {
  let types = '';
  for (const { id, title, load } of registry.types) {
    const { settings = [], operations = [] } = await load();
    types += `  ${id.padEnd(13)}${title}\n`;
    for (const setting of settings) types += `      --set ${setting.name}: ${validValuesOf(setting)}\n`;
    if (operations.length > 0) types += `      --ops: ${operations.map(({ name }) => name).join(', ')}\n`;
  }
  return `Espalier draws search trees, parse trees and any other tree.

Usage:
  espalier [serve] [--port N] [--no-open]   serve the page on 127.0.0.1 and print its URL
  espalier draw [FILE | FOLDER | -] [options]   draw a tree
  espalier compare EXPECTED ANSWER [options]    say whether two trees are the same
  espalier sheet [options]                  write a worksheet, with solutions
  espalier eval [FILE | -] [--text T]       evaluate one statement a line
  espalier --help | --version

Options of draw:
  --text T            the input, in place of a file
  --type ID           the tree type (default: bst for a list of keys, else any)
  --from FORMAT       the format of the input; short for --set from=FORMAT
  --ops "insert 5; delete 2"
  --set NAME=VALUE    a setting of the type; may be repeated
  --format FORMAT     ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}
                      (default: text, or by the extension of -o)
  -o, --output FILE   write here and not to standard output
  --steps ${STEP_CHOICES.join('|')} the steps of --ops as numbered frames: ${FILMSTRIP_FORMATS.join(', ')}
  --depth N           show N levels below the root, and count the rest
  --layout LAYOUT     of an SVG: ${LAYOUT_IDS.join(', ')}
  --orientation ${ORIENTATIONS.join('|')}, --show-empty
                      of an SVG too

Options of compare: those of draw that give a tree, for EXPECTED, and
  --answer-from FORMAT    the format of ANSWER, or own for the type's own input

Options of sheet:
  --type ID, --set NAME=VALUE, -o FILE
  --seed N            from 0 to ${HIGHEST_SEED} (default: 1)
  --count N           questions, from 1 to ${MOST_QUESTIONS} (default: 6)
  --format FORMAT     ${SHEET_FORMATS.map(({ id }) => id).join(', ')} (default: html, or by the extension of -o)
  --page URL          where the page is served, to make each link whole

Tree types:
${types}
Exit status: 0, 1 for bad input, 2 for bad usage, 3 if compare finds a difference.
`;
}
