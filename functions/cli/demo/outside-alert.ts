import { SYSTEM } from '../../../src/domain/accounts/roles';
import { DAY_MS } from '../../../src/domain/actions/clock';
import { receiveMessage } from '../../../src/domain/alerts/incoming/incoming-actions';
import { outsideMessageOf } from '../../formats/cap/outside-message';
import { onlyMessageIn, readCap } from '../../formats/cap/read-cap';
import { readGazetteer } from '../../modules/alerts/cap/understand';
import type { Services } from '../../modules/services';
import { OPERATOR } from './cast';

/** Its area is only words, so it waits for the operator. */
export async function postOutsideAlert(services: Services): Promise<void> {
  const now = services.now();
  const cap = onlyMessageIn(readCap(Buffer.from(galeWarning(now))));
  const gazetteer = await readGazetteer(services);
  const message = outsideMessageOf(cap, { now, gazetteer, isFromFeed: false });
  const payload = { message, sourceId: null, accountId: OPERATOR.actor.id };
  await services.actions.perform(SYSTEM, receiveMessage, payload);
}

function galeWarning(now: number): string {
  const time = (at: number): string => `${new Date(at).toISOString().slice(0, 19)}-00:00`;
  return `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
    <identifier>gale-${now}</identifier>
    <sender>forecasts@wendle-valley.example</sender>
    <sent>${time(now)}</sent>
    <status>Actual</status>
    <msgType>Alert</msgType>
    <scope>Public</scope>
    <info>
      <language>en</language>
      <category>Met</category>
      <event>Storm</event>
      <urgency>Future</urgency>
      <severity>Moderate</severity>
      <certainty>Likely</certainty>
      <expires>${time(now + 3 * DAY_MS)}</expires>
      <senderName>Wendle Valley Weather Office</senderName>
      <headline>Gales on high ground</headline>
      <instruction>Secure loose things, and keep away from old trees</instruction>
      <area><areaDesc>The hills above the Wendle</areaDesc></area>
    </info>
  </alert>`;
}
