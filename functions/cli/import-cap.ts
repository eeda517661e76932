import { basename } from 'node:path';
import { OUTCOME_TEXTS } from '../../src/domain/alerts/incoming/incoming';
import { describeRefusal } from '../../src/domain/refusals/refusal';
import { CAP_LIMITS } from '../formats/cap/cap-message';
import { outsideMessageOf, refuseFaults } from '../formats/cap/outside-message';
import { NO_TOWN } from '../formats/cap/place-area';
import { onlyMessageIn, readCap } from '../formats/cap/read-cap';
import { readInputFile } from '../formats/input-file';
import { decodeText } from '../formats/text';
import type { PostReply } from '../modules/alerts/cap/post-route';
import { asOperator } from './as-operator';

export interface ImportCapFlags {
  dryRun?: boolean;
  encoding?: string;
}

/** Does what `POST /api/alerts` does. A dry run knows neither the town's zones nor its alerts. */
export async function importCapFile(file: string, flags: ImportCapFlags): Promise<void> {
  const bytes = await readInputFile(file, CAP_LIMITS.messageBytes);
  const text = decodeText(bytes, { encoding: flags.encoding, warn: console.log });
  const utf8 = Buffer.from(text);

  const now = Date.now();
  const cap = onlyMessageIn(readCap(utf8));
  const message = outsideMessageOf(cap, { now, gazetteer: NO_TOWN, isFromFeed: false });
  const kind = `${cap.status} ${cap.msgType ?? 'Alert'}`;
  console.log(`Read ${JSON.stringify(message.title)} (${kind}) from ${basename(file)}.`);

  if (flags.dryRun) {
    refuseFaults(message, now);
    if (message.isStale) console.log(OUTCOME_TEXTS.stale);
    if (message.gaps.length > 0) console.log('Only a real import maps geocodes to zones.');
    for (const gap of message.gaps)
      console.log(`  ${gap.areaName} ${describeRefusal(gap.refusal)}`);
    return console.log('Dry run: nothing was changed.');
  }

  const reply = await asOperator((call) => call<PostReply>('POST', '/api/alerts', utf8));
  console.log(reply.message);
  for (const warning of reply.warnings) console.log(`  ${warning}`);
}
