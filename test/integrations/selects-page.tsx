import { defineEnum, mirror, withProps, type EnumValue } from 'define-enum';
import { expectTypeOf } from 'expect-type';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Priority, Status } from '../../examples/recipes/enums';
import { Select } from '../../examples/recipes/select';

export declare const enum SizeTag {
  Small = 10,
  Large = 20,
}
const Sizes = defineEnum(mirror<typeof SizeTag>({ Small: 10, Large: 20 }));
const Size = withProps(Sizes, { Small: { label: 'Compact' }, Large: { label: 'Roomy' } });
type Size = EnumValue<typeof Size>;

function Page() {
  const [status, setStatus] = useState<Status>(Status.Open);
  const [priority, setPriority] = useState<Priority>(Priority.High);
  const [size, setSize] = useState<Size>(Size.Small);
  return (
    <>
      <Select of={Status} value={status} onChange={setStatus} />
      <Select of={Priority} value={priority} onChange={setPriority} />
      <Select of={Size} value={size} onChange={setSize} />
      <output>{JSON.stringify([status, priority, size])}</output>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Page />);

/** Never rendered: `types.test.ts` compiles it. */
export const typeChecks = () => (
  <>
    <Select of={Status} value="open" onChange={(to) => expectTypeOf(to).toEqualTypeOf<Status>()} />
    <Select
      of={Priority}
      value={Priority.Low}
      onChange={(to) => expectTypeOf(to).toEqualTypeOf<Priority>()}
    />
    <Select
      of={Size}
      value={Size.Small}
      onChange={(to) => expectTypeOf(to).toEqualTypeOf<SizeTag>()}
    />
    {/* @ts-expect-error an enum without labels */}
    <Select of={Sizes} value={Sizes.Small} onChange={() => {}} />
    {/* @ts-expect-error a bare string for a brand */}
    <Select of={Priority} value="low" onChange={() => {}} />
    {/* @ts-expect-error another enum's member */}
    <Select of={Status} value={Priority.Low} onChange={() => {}} />
    {/* @ts-expect-error a handler for another enum */}
    <Select of={Status} value={Status.Open} onChange={(to: Priority) => to} />
  </>
);
