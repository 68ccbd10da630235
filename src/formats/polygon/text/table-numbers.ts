// Numbers as spreadsheets write them, with either decimal mark and perhaps a separator of thousands.
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';

const NUMBER = /^[-+−]?(?=[.,]?\d)([\d.,'’\s]*\d[.,]?(e[-+]?\d+)?|\d+\/\d+)$/i;
/** Thousands with a mark that cannot be a decimal mark, since it comes twice or another follows: 1,234.5 or 1 234. */
const GROUPED = /^-?\d{1,3}(?:([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d*)|(?:['’\s]\d{3})+(?:[.,]\d*)?)$/;
const AMBIGUOUS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;

export const isNumber = (cell: string): boolean => cell.length < 1000 && NUMBER.test(cell);

/** In 1.234 the mark may separate thousands. The other numbers tell, or else the custom that goes with the separator. */
export function speller(cells: string[], customaryMark: string): (cell: string) => string {
  const signed = (cell: string): string => cell.replace(/^\+/, '').replace('−', '-');
  const ungrouped = (cell: string): string => {
    const grouped = GROUPED.exec(cell);
    return grouped ? cell.replaceAll(grouped[1] ?? /['’\s]/g, '') : cell;
  };
  const telling = cells.map(signed).filter((cell) => !AMBIGUOUS.test(cell));
  const knownMark = /[.,]/.exec(telling.map(ungrouped).join(''))?.[0];

  return (written) => {
    const cell = signed(written);
    const mark = AMBIGUOUS.exec(cell)?.[1];
    if (mark && !knownMark && mark !== customaryMark) {
      const [whole, fraction] = [cell.replace(mark, ''), cell.replace(mark, customaryMark)];
      throw new InputError(`${quote(written)} may mean two things; write ${whole} or ${fraction}`);
    }
    return mark && knownMark && mark !== knownMark ? cell.replace(mark, '') : ungrouped(cell).replace(',', '.');
  };
}
