import type { Role } from '../../src/domain/accounts/roles';
import { offsetBy } from '../../src/domain/geo/position';
import { DESK, expect, test as base, type Visitor, type VisitorOptions } from './fixtures';
import { CENTRE, rubbishAt, squareZone } from './samples';
import type { Server } from './server-process';
import { signInByCode } from './resident-steps';

/** Two zones for the town hall, and a park that has an office of its own. */
async function openTown(server: Server, visit: (options: VisitorOptions) => Promise<Visitor>) {
  await server.start();
  const admin = await server.signIn('admin');
  const resident = await server.signIn();
  const zones = [squareZone('Centre'), squareZone('Harbour', offsetBy(CENTRE, 2_000, 0))];
  await admin.act('organisation.save', { id: 'parks', name: 'Parks office' });
  await admin.act('zones.import', { zones });
  await admin.act('zones.import', {
    zones: [squareZone('Park', offsetBy(CENTRE, -2_000, 0))],
    organisationId: 'parks',
  });

  async function hire(name: string, role: Role, organisationId: string | null = 'town-hall') {
    const email = `${name.toLowerCase().replace(' ', '.')}@example.org`;
    const { body } = await admin.post('/api/members', { email, name, role, organisationId });

    async function arrive(options: VisitorOptions = { viewport: DESK }) {
      const visitor = await visit(options);
      const { page } = visitor;
      await page.goto('/staff');
      await page.getByRole('link', { name: 'Sign in' }).click();
      await signInByCode(page, server, email);
      await expect(page.getByRole('navigation', { name: 'Staff' })).toBeVisible();
      return visitor;
    }
    return { id: body.id as string, arrive };
  }

  return {
    admin,
    hire,
    async report(address: string, eastMeters: number, more = {}): Promise<string> {
      const position = offsetBy(CENTRE, eastMeters, 0);
      return (await resident.report(rubbishAt(position, { address, ...more }))).id;
    },
    seenByResident: async () => JSON.stringify(await resident.feed('inbox', 'report')),
    record: async (id: string) => (await admin.get(`/api/issues/${id}/record`)).body,
  };
}

export const test = base.extend<{ town: Awaited<ReturnType<typeof openTown>> }>({
  town: async ({ server, visit }, use) => use(await openTown(server, visit)),
});
