import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ADMIN, RESIDENT, ruleTown, SPOT } from '../../../tests/support/rule-town';
import { CASE_KINDS } from '../cases/case-kinds';
import { TOWN_KINDS } from '../town/town-actions';

describe('judging an action', () => {
  const report = { categoryId: 'rubbish', position: SPOT };

  it('refuses a kind or a format that this release does not know', () => {
    const { send } = ruleTown();
    expect(send(RESIDENT, 'report.destroy', report).outcome).toBe('unknown_kind');
    expect(send(RESIDENT, 'report.create', report, { v: 2 }).outcome).toBe('newer_format');
  });

  it("does not let even an admin send the server's own kinds", () => {
    expect(ruleTown().send(ADMIN, 'town.set-basemap', {}).outcome).toBe('forbidden');
  });

  it('names the field at fault', () => {
    const payload = { ...report, position: { lat: 91, lon: 0 } };
    expect(ruleTown().send(RESIDENT, 'report.create', payload)).toMatchObject({
      refusal: { code: 'invalid', values: { field: 'position.lat' } },
    });
  });

  it('refuses nonsense for every kind, and never throws', () => {
    const { send } = ruleTown();
    const kind = fc.constantFrom(...CASE_KINDS, ...TOWN_KINDS);
    const property = fc.property(kind, fc.jsonValue(), ({ name }, payload) => {
      expect(['invalid', 'forbidden']).toContain(send(ADMIN, name, payload).outcome);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
