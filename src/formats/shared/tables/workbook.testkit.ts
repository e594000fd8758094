import { strToU8, zipSync } from 'fflate';

type Cell = string | number;

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell: Cell, name: string): string {
  return typeof cell === 'number'
    ? `<c r="${name}"><v>${cell.toPrecision(17)}</v></c>`
    : `<c r="${name}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function sheetXml(rows: Cell[][]): string {
  const written = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${'ABCDEF'[at]}${row + 1}`)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${written.join('')}</sheetData></worksheet>`;
}

/** The least that makes an `.xlsx` file. */
export function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const listed = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const related = names.map(
    (_, at) => `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts = [
    ['xl/workbook.xml', `<workbook xmlns:r="${RELATIONS}"><sheets>${listed.join('')}</sheets></workbook>`],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${related.join('')}</Relationships>`],
    ...names.map((name, at) => [`xl/worksheets/${at}.xml`, sheetXml(sheets[name])]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])));
}
