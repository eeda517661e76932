import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newIdFor } from './new-id';
import { saveOrganisation } from './town-actions';

it('spells an id after the name', () => {
  expect(newIdFor(' Água & Esgotos ', [])).toBe('agua-esgotos');
});

it('avoids ids that are taken or reserved', () => {
  expect(newIdFor('Parks', [{ id: 'parks' }, { id: 'parks-2' }])).toBe('parks-3');
  expect(newIdFor('Unrouted', [])).toBe('unrouted-2');
});

it('gives every name, in any script, an id that the server takes', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 200 }), (name) => {
      const id = newIdFor(name, [{ id: newIdFor(name, []) }]);
      expect(saveOrganisation.schema.safeParse({ id, name: 'Any' }).success).toBe(true);
    }),
    { seed: 1, examples: [['道路課'], ['---'], ['a'.repeat(200)]] },
  );
});
