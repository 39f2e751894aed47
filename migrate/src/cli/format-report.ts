import { distinct, groupBy } from '../collections.js';
import { commonFolder } from '../project/paths.js';
import type { ConvertedEnum, LeftEnum, Location, Remaining, Report } from '../report.js';
import type { Arguments } from './arguments.js';

const COLOURS: Readonly<Record<string, number>> = { '-': 31, '+': 32, '@': 36 };

const colourDiff = (diff: string): string =>
  diff.replace(/^([-+@]).*/gm, (line, sign: string) => `\x1b[${COLOURS[sign]}m${line}\x1b[0m`);

const count = ({ length }: readonly unknown[], noun: string): string =>
  `${length} ${noun}${length === 1 ? '' : 's'}`;

const where = ({ file, line }: Location): string => `${file}:${line}`;

/** A note that holds for more enums than this is printed once, so that it does not bury the others. */
const MOST_REPEATS = 2;

function convertedLines(converted: readonly ConvertedEnum[]): string[] {
  const noted = converted.flatMap(({ name, notes }) => notes.map((note) => ({ name, note })));
  const common = new Map(
    [...groupBy(noted, ({ note }) => note)].filter(([, group]) => group.length > MOST_REPEATS),
  );
  return [
    ...converted.flatMap((entry) => [
      `  ${where(entry)}  ${entry.name}${entry.form === 'plain' ? '' : ` (${entry.form})`}`,
      ...entry.notes.filter((note) => !common.has(note)).map((note) => `    ${note}`),
      ...entry.unchecked.map((place) => `    Not checked: ${where(place)}`),
    ]),
    ...[...groupBy(common, ([, group]) => group.map(({ name }) => name).join(', '))].flatMap(
      ([names, notes]) => [`  For each of ${names}:`, ...notes.map(([note]) => `    ${note}`)],
    ),
  ];
}

/** The places that share a reason stand under it together. */
const leftLines = (entry: LeftEnum): string[] => [
  `  ${where(entry)}  ${entry.name}`,
  ...[...groupBy(entry.places, ({ reason, advice }) => reason + advice).values()].flatMap(
    (places) => [
      `    Reason: ${places[0]!.reason}`,
      ...places
        .filter((place) => place.code === 'type-error' || where(place) !== where(entry))
        .map((place) => `    At:     ${where(place)}`),
      `    Advice: ${places[0]!.advice}`,
    ],
  ),
];

/** Enums outside the tsconfig, such as fixtures, can be many. Those with the same advice share one line. */
function outsideLines(entries: readonly LeftEnum[]): string[] {
  if (entries.length === 1) return entries.flatMap(leftLines);
  const files = distinct(entries.map(({ file }) => file));
  const places = [...groupBy(files, (file) => file.split('/')[0]).values()].map((group) =>
    group[1] ? `${commonFolder(group)}/` : group[0],
  );
  return [
    `  ${count(entries, 'enum')} in ${places.join(', ')}, outside the tsconfig that was used. ${entries[0]!.advice}`,
  ];
}

function allLeftLines(left: readonly LeftEnum[]): string[] {
  const isOutside = ({ code }: LeftEnum): boolean => code === 'outside-project';
  const helped = left.flatMap(({ name, convertsWithAll }) => (convertsWithAll ? name : []));
  return [
    ...left.filter((entry) => !isOutside(entry)).flatMap(leftLines),
    ...[...groupBy(left.filter(isOutside), ({ advice }) => advice).values()].flatMap(outsideLines),
    ...(helped.length > 0 ? [`  Give --all to convert ${helped.join(', ')} as well.`] : []),
  ];
}

function closingLine({ tsconfig, written, converted, left, changes }: Report): string {
  if (written) return `Wrote ${count(changes, 'file')}.`;
  if (converted.length > 0) {
    return `Nothing was written. Run with --write to change ${count(changes, 'file')}.`;
  }
  return left.length > 0 ? 'Nothing to change.' : `Found no native enums to convert (${tsconfig}).`;
}

const KINDS: Record<keyof Remaining, [one: string, several: string]> = {
  enums: ['enum', 'enums'],
  parameterProperties: ['parameter property', 'parameter properties'],
  namespaces: ['namespace with values', 'namespaces with values'],
  importAssignments: ['`import … =`', '`import … =`'],
  exportAssignments: ['`export =`', '`export =`'],
  angleBracketAssertions: ['`<Type>` assertion', '`<Type>` assertions'],
};

function remainingLine(remaining: Remaining): string {
  const parts = Object.entries(KINDS).flatMap(([kind, [one, several]]) => {
    const amount = remaining[kind as keyof Remaining];
    return amount > 0 ? `${amount} ${amount === 1 ? one : several}` : [];
  });
  return parts.length > 0
    ? `What still blocks erasableSyntaxOnly: ${parts.join(', ')}.`
    : 'Nothing else blocks erasableSyntaxOnly.';
}

export function formatReport(report: Report, { write, check }: Arguments, colour: boolean): string {
  const { converted, left, changes } = report;
  const diff = write || check ? '' : changes.map((change) => change.diff).join('');
  const section = (title: string, lines: string[]): string =>
    lines.length > 0 ? `${[title, ...lines].join('\n')}\n` : '';
  return [
    colour ? colourDiff(diff) : diff,
    section(
      `${write ? 'Converted' : 'Can convert'} ${count(converted, 'enum')}:`,
      convertedLines(converted),
    ),
    section(`Left ${count(left, 'enum')}:`, allLeftLines(left)),
    report.notes.map((note) => `${note}\n`).join(''),
    `${closingLine(report)}\n${remainingLine(report.remaining)}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
