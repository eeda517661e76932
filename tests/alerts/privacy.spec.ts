import { east } from '../support/alert-samples';
import { acknowledge, cardOf, listed, test, type Person, type Town } from '../support/alert-town';
import { expect } from '../support/fixtures';
import { carrying } from '../support/request-record';
import { CENTRE } from '../support/samples';

/** The alert is sent while their apps are closed, so that no nudge follows them in. */
async function holdAlert(town: Town, people: Person[]) {
  for (const { open, takeFix, page } of people) {
    await open();
    await takeFix();
    await page.goto('about:blank');
  }
  await town.send();

  for (const { page, requests } of people) {
    await page.goto('/alerts?again');
    await expect(listed(page, 'Elsewhere')).toBeVisible();
    await requests.through(/\?again/, /\/sync\/events/, /\/sync\/live\//);
    await requests.through(/\?again/, /\/AlertScreen-.*js/);
    await expect(cardOf(page)).toBeHidden();
  }
}

async function walkIn({ page, moveTo }: Person) {
  for (const meters of [900, 500, 250, 90]) await moveTo(east(meters));
  await expect(cardOf(page).getByRole('img', { name: 'You are here' })).toBeAttached();
  await acknowledge(page);
}

test('walking in with a signal, the card, its map and acknowledging ask for nothing', async ({
  town,
  tiles,
}) => {
  const walker = await town.person({ position: east(1_500) });
  await holdAlert(town, [walker]);

  expect(await walker.requests.during(() => walkIn(walker))).toEqual([]);
  expect(tiles.requests).toEqual([]);
});

test('the record shows up an app that gives people away', async ({ town }) => {
  const walker = await town.person({ position: east(1_500) });
  const bystander = await town.person({ position: east(1_500) });
  for (const person of [walker, bystander]) {
    await person.context.addInitScript(() => {
      const { showModal } = HTMLDialogElement.prototype;
      HTMLDialogElement.prototype.showModal = function () {
        if (this.role === 'alertdialog') void fetch('/api/health');
        showModal.call(this);
      };
    });
  }
  await holdAlert(town, [walker, bystander]);

  const asked = await walker.requests.during(() => walkIn(walker));
  expect(asked).toContainEqual(expect.stringContaining('/api/health'));
  expect(walker.requests.gist()).not.toEqual(bystander.requests.gist());

  const [worker] = walker.context.serviceWorkers();
  await walker.page.evaluate(async ({ lat, lon }) => {
    await fetch(`/api/health?near=x%2C${lat.toFixed(1)}`);
    await fetch('/api/health?header', { headers: { 'x-lon': String(Math.round(lon * 1e6)) } });
  }, CENTRE);
  await worker!.evaluate(
    ({ lat }) => fetch('/api/health?body', { method: 'POST', body: `[${lat}]` }).then(() => null),
    CENTRE,
  );
  const leaks = carrying(walker.requests.all, [CENTRE]).map(
    ({ seenAt, url }) => `${seenAt} ${new URL(url).search}`,
  );
  expect(leaks.sort()).toEqual(
    ['app', 'wire'].flatMap((at) => [`${at} ?body`, `${at} ?header`, `${at} ?near=x%2C48.1`]),
  );
});
