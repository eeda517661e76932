import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyChange, changeBetween } from './change';

const field = fc.oneof(fc.nat(3), fc.constant(null), fc.array(fc.nat(2), { maxLength: 3 }));
const record = fc.option(
  fc.record({ id: fc.constant('a'), x: field, y: field, z: field }, { requiredKeys: ['id'] }),
);

it('gives any record from any other, also after the change has been stored as JSON', () => {
  const property = fc.property(record, record, (before, after) => {
    const stored = JSON.parse(JSON.stringify(changeBetween('thing:a', before, after)));
    expect(applyChange(before, stored)).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 2_000 });
});

it('stores only what a list has gained, so that a busy case does not grow its decisions', () => {
  const before = { id: 'a', name: 'same', items: [{ n: 1 }, { n: 2 }] };
  const after = { ...before, items: [...before.items, { n: 3 }] };
  expect(changeBetween('thing:a', before, after)).toEqual({
    key: 'thing:a',
    append: { items: [{ n: 3 }] },
  });
});
