import { describe, expect, it } from 'vitest';
import { completions, hover } from '../support/language-service';

const STATUS = `const Status = defineEnum({
  Open: { value: 'open', label: 'Awaiting payment', code: 1 },
  Paid: { value: 'paid', label: 'Paid in full', code: 2 },
  Sent: { value: 'sent', label: 'On its way', code: 3 },
  Done: { value: 'done', label: 'Delivered', code: 4 },
  Void: { value: 'void', label: 'Cancelled', code: 5 },
}, { lookups: ['code'] });`;

const helpers = completions(`${STATUS} Status.¦`).filter((name) => /^[a-z]/.test(name));
const hoverOn = (helper, call = '') => hover(`${STATUS} Status.¦${helper}${call};`);

describe('the hover on a helper of a labelled enum', () => {
  it('is as recorded, for every helper', () => {
    expect(Object.fromEntries(helpers.map((name) => [name, hoverOn(name).type]))).toMatchSnapshot();
  });

  it('shows a row only where the helper gives one', () => {
    const showsRow = (name) => hoverOn(name).type.includes('Awaiting payment');
    expect(helpers.filter(showsRow)).toEqual(['entries', 'entryBy', 'entryOf']);
  });

  it('stays under 200 characters for a guard and a parser', () => {
    const { type } = hover(`${STATUS.replace(", { lookups: ['code'] }", '')} Status.¦has(1);`);
    expect(type.length).toBeLessThan(200);
    expect(hoverOn('parse', '(1)').type.length).toBeLessThan(200);
  });

  it('has a comment for each overload of match', () => {
    expect(hoverOn('match', "('open', {})").comment).toContain('Every key needs one.');
    expect(hoverOn('match', '(1, {}, () => 0)').comment).toContain('`otherwise` if it has none');
  });
});
