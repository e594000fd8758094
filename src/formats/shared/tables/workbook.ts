import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { InputError, messageOf } from '../../../core/errors.ts';
import { checkInputSize } from '../../../core/limits.ts';
import { counted } from '../../../core/text.ts';

/** The fullest sheet of an Excel workbook, as CSV; `undefined` for any other ZIP archive. */
export async function workbookText(
  bytes: Uint8Array,
): Promise<{ text: string; notice?: string; isPartial: boolean } | undefined> {
  const sizes = new Map<string, number>();
  try {
    // This only lists the parts, so that their size is known before any is unpacked.
    unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
    if (!sizes.has('xl/workbook.xml')) return undefined;
    checkInputSize([...sizes.values()].reduce((sum, size) => sum + size, 0));
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer, { parseNumber: shortest });
    const filled = sheets.filter(({ data }) => data.length > 0).sort((a, b) => b.data.length - a.data.length);
    const rows = (filled[0]?.data ?? []).map((cells) => cells.map(cellText));
    const notice =
      filled.length > 1
        ? `Of ${counted(filled.length, 'sheet')}, the longest was read: "${filled[0].sheet}".`
        : undefined;
    return {
      text: Papa.unparse(rows, { newline: '\n' }).replace(/\r\n?/g, '\n'),
      notice,
      isPartial: filled.length > 1,
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`This workbook is damaged: ${messageOf(error)}`);
  }
}

/** Excel stores 1.1 as 1.1000000000000001, and keeps 15 digits. */
function shortest(stored: string): string {
  return /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell ?? '');
}
