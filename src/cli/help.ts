import { EXPORT_FORMATS } from '../engine/export.ts';
import { LAYOUT_IDS } from '../scene/layouts/registry.ts';
import { ORIENTATIONS } from '../scene/style.ts';
import { TREE_TYPES } from '../wrappers/registry.ts';
import { validValuesOf } from '../wrappers/settings.ts';

export async function helpText(): Promise<string> {
  let types = '';
  for (const { id, title, load } of TREE_TYPES) {
    const { settings = [], operations = [] } = await load();
    types += `  ${id.padEnd(13)}${title}\n`;
    for (const setting of settings) types += `      --set ${setting.name}: ${validValuesOf(setting)}\n`;
    if (operations.length > 0) types += `      --ops: ${operations.map(({ name }) => name).join(', ')}\n`;
  }
  return `Espalier draws search trees, parse trees and any other tree.

Usage:
  espalier [serve] [--port N] [--no-open]   serve the page on 127.0.0.1 and print its URL
  espalier draw [FILE | FOLDER | -] [options]   draw a tree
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
  --depth N           show N levels below the root, and count the rest
  --layout LAYOUT     of an SVG: ${LAYOUT_IDS.join(', ')}
  --orientation ${ORIENTATIONS.join('|')}, --show-empty
                      of an SVG too

Tree types:
${types}
Exit status: 0, 1 for bad input, 2 for bad usage.
`;
}
