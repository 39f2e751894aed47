// How long the language service takes to answer after one edit.
import { time, type Task } from '../speed/timing';
import { printRatios, type Column } from '../table';
import { NATIVE, projectOf, styles } from './project';
import { openProject, type Session } from './session';

/** For each contender and request. One answer takes tens of milliseconds, or hundreds. */
const BUDGET_MILLISECONDS = 3000;

/** Each gives whether the answer is right, which shows that the contenders do the same work. */
const requests: Readonly<Record<string, (session: Session) => boolean | undefined>> = {
  Completions: ({ service, openFile, cursor }) =>
    service
      .getCompletionsAtPosition(openFile, cursor, {})
      ?.entries.some(({ name }) => name === 'Key9'),
  Hover: ({ service, openFile, cursor }) =>
    service
      .getQuickInfoAtPosition(openFile, cursor)
      ?.displayParts?.some(({ text }) => text.includes('new_0_0')),
  'Errors, open file': ({ service, openFile }) => !service.getSemanticDiagnostics(openFile).length,
  'Errors, all files': ({ service, fileNames }) =>
    fileNames.every((name) => !service.getSemanticDiagnostics(name).length),
};

const sessions = Object.entries(styles).map(
  ([name, style]) => [name, openProject(projectOf(style))] as const,
);

const columns = Object.entries(requests).map(([heading, request]): Column => {
  const tasks = sessions.map(([name, session]): [string, Task] => [
    name,
    () => {
      session.edit();
      return () => {
        if (!request(session)) throw new Error(`${name} gives a wrong answer: ${heading}`);
      };
    },
  ]);
  return [heading, time(Object.fromEntries(tasks), BUDGET_MILLISECONDS)];
});

printRatios('After one edit', NATIVE, columns);
