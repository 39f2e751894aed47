import { expect, expectTypeOf, test } from 'vitest';
import { readTickets } from '../../examples/recipes/csv';
import { Priority, Status } from '../../examples/recipes/enums';

const BYTE_ORDER_MARK = '\uFEFF';

const clean = 'status,priority,title\nin-progress,high,Café sign\ndone,low,"Paper, toner,"\n';
const semicolons = 'status;priority;title\nin-progress;high;Café sign\ndone;low;"Paper, toner,"\n';
const tabs = semicolons.replaceAll(';', '\t');

const tickets = [
  { title: 'Café sign', status: Status.InProgress, priority: Priority.High },
  { title: 'Paper, toner,', status: Status.Done, priority: Priority.Low },
];

const read = (file: string | Buffer) =>
  readTickets(typeof file === 'string' ? Buffer.from(file) : file);

test('cells come out as plain and branded members', () => {
  expect(read(clean)).toEqual(tickets);
  expectTypeOf(read(clean)).toEqualTypeOf<
    { title: string; status: Status | null; priority: Priority | null }[]
  >();
});

test.each(
  Object.entries({
    'other letter case': clean.replace('status', 'Status').replace('high', 'HIGH'),
    'a space for a hyphen': clean.replace('in-progress', 'In Progress'),
    'stray spaces': clean.replace('priority', ' priority ').replace('low', '\u00A0low '),
    'a byte-order mark': BYTE_ORDER_MARK + clean.replace('status', '"status"'),
    'UTF-16 and tabs': Buffer.from(BYTE_ORDER_MARK + tabs, 'utf16le'),
    'big-endian UTF-16': Buffer.from(BYTE_ORDER_MARK + clean, 'utf16le').swap16(),
    semicolons,
    'a sep= line': `sep=;\n${semicolons}`,
    'mixed line ends': clean.replace('\n', '\r\n').replace('sign\n', 'sign\r'),
    'a title above the header': `Status,,\n\n${clean}`,
    'blank rows': clean.replace('\ndone', '\n,,\n\ndone'),
    'a further column': clean.replace(/^(?=.)/gm, 'note,'),
  }),
)('a file with %s gives the same tickets', (_, file) => {
  expect(read(file)).toEqual(tickets);
});

test('an empty, blank or missing cell is null', () => {
  expect(read('title,status,priority\nSweep,,low\nDust,open, \nMop,done\n')).toEqual([
    { title: 'Sweep', status: null, priority: Priority.Low },
    { title: 'Dust', status: Status.Open, priority: null },
    { title: 'Mop', status: Status.Done, priority: null },
  ]);
});

test('a misspelt cell is reported with its spreadsheet row and the likely member', () => {
  expect(() => read(`Tickets\n\n${clean.replace('high', 'Hihg')}`)).toThrow(
    /^Row 4: Invalid Priority.*"Hihg".*Did you mean "high"\?$/,
  );
});

test.each([
  ['a legacy code page', Buffer.from(clean, 'latin1'), 'Save it as "CSV UTF-8"'],
  ['a missing column', 'title,status\nSweep,done\n', 'each of title, status, priority once'],
  ['a repeated column', 'title,status,Status,priority\n', 'each of title, status, priority once'],
  ['nothing in it', '', 'The file is empty'],
  ['only blank rows', `${BYTE_ORDER_MARK}\r\n,,\r\n`, 'The file is empty'],
  ['UTF-16 without a mark', Buffer.from('title,status,priority', 'utf16le'), 'Save it as'],
  ['no header', 'Sweep,done,low\n', 'The file has no header'],
  ['a column too few', 'Status\ntitle;status\nSweep;done\n', 'The header has no column priority.'],
  ['two columns too few', 'title\nSweep\n', 'no column status or priority.'],
  ['a column twice', 'title,status,Status,priority\n', 'The header repeats status.'],
  ['a note below', `${clean}Exported today\n`, 'Row 4 has no status and no priority'],
  ['a sum below', `${clean}Total,2,\n`, 'Row 4 has no status and no priority'],
  ['a second header', clean + clean, 'Row 4 has no status and no priority'],
  ['a typo beside an empty cell', `${clean}dnoe,,Mop\n`, 'Did you mean "done"?'],
  ['a totals row', `${clean},,Total\n`, 'Row 4 has no status and no priority'],
  ['an unquoted comma', clean.replaceAll('"', ''), 'Row 3 has more cells than the header'],
])('a file with %s is refused with the cause', (_, file, cause) => {
  expect(() => read(file)).toThrow(cause);
});
