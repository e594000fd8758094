const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** A month has its whole name or its first letters, with a capital. */
const MONTH = `(?:Sept|${MONTHS.map((name) => `${name[0].toUpperCase()}${name.slice(1, 3)}(?:${name.slice(3)})?`).join('|')})\\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;

export const DATE_IN_WORDS = String.raw`(?:${MONTH} ${DAY}, |${MONTH} ${DAY} |${DAY} ${MONTH},? |${MONTH} )\d{4}(?!\d)`;
export const TIME_OF_DAY = String.raw`\d\d?(?::\d\d){0,2}\s?[AaPp]\.?[Mm]\b\.?`;

const NAMED = new RegExp(
  String.raw`^(?:(${DAY})[ -])?(${MONTH})(?: (${DAY})\b)?(?:,?[ -](\d{4}|\d\d)\b)?(?![\p{L}\d])`,
  'u',
);
/** With points, only a whole year tells a date from a version. */
const NUMBERED = /^(\d\d?)(?:[/-](\d\d?)[/-](\d{4}|\d\d)|\.(\d\d?)\.(\d{4}))(?![\d./-])/;
const MONTH_AND_YEAR = /^(\d\d?)\/(\d{4})$/;
const TIME = new RegExp(String.raw`(?<![\w:.])${TIME_OF_DAY}`);

/** Whether the day comes first in dates such as `3/4/2024`: `unknown` if both readings fit, and `undefined` if there are none. */
export function firstPartOf(texts: readonly string[]): 'day' | 'month' | 'unknown' | undefined {
  const dates = texts.flatMap((text) => [NUMBERED.exec(text)].filter((parts) => parts !== null));
  if (dates.length === 0) return undefined;
  if (dates.some((parts) => Number(parts[1]) > 12 || parts[4])) return 'day';
  return dates.some((parts) => Number(parts[2]) > 12) ? 'month' : 'unknown';
}

/** Two digits stand for a year from 1969 to 2068, as in POSIX. */
function fullYear(year: string = '0'): number {
  return Number(year) + (year.length !== 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
}

/** Rewrites a date with its year first, and a time on the 24-hour clock, so that their runs of digits give their order. */
export function largestUnitFirst(text: string, isDayFirst: boolean): string {
  return text
    .replace(NUMBERED, (date, first, second, year, secondOfPoints, yearOfPoints) => {
      const [month, day] = isDayFirst ? [second ?? secondOfPoints, first] : [first, second];
      return month > 12 || day > 31 ? date : `${fullYear(year ?? yearOfPoints)}-${month}-${day}`;
    })
    .replace(/(?<=\d:\d\d\.)\d+/, (fraction) => fraction.padEnd(9, '0'))
    .replace(MONTH_AND_YEAR, '$2-$1')
    .replace(NAMED, (name, before, month, after, year) => {
      if (!(before ?? after ?? year)) return name;
      const number = MONTHS.findIndex((each) => each.startsWith(month.slice(0, 3).toLowerCase())) + 1;
      return `${fullYear(year)}-${number}-${Number.parseInt(before ?? after ?? '0', 10)}`;
    })
    .replace(TIME, (time) => {
      const [hour, minute = '00', second = '00'] = time.match(/\d+/g) as string[];
      return `${(Number(hour) % 12) + (/p/i.test(time) ? 12 : 0)}:${minute}:${second}`;
    });
}

/** Beside `1:02:03`, a time such as `45:10` shows that those in two parts are minutes and seconds. They get their hours. */
export function withHours(texts: readonly string[]): readonly string[] {
  const isShort = /^\d\d?:\d\d(?![\d:])/;
  const areMinutes = texts.some((text) => isShort.test(text) && Number.parseInt(text, 10) > 24);
  return areMinutes ? texts.map((text) => (isShort.test(text) ? `0:${text}` : text)) : texts;
}
