/** Everything that the server holds of one person, in the parts of their download. */
import { ROLE_LABELS } from '../../../src/domain/accounts/roles';
import { logId, type Action } from '../../../src/domain/actions/action';
import { NOTICES, type Notice } from '../../../src/domain/feeds/feed-doc';
import { INBOX_FEED } from '../../../src/domain/feeds/feed-names';
import { accountIdsOf } from '../../../src/domain/guests/anonymous';
import { message, t } from '../../../src/domain/language/translate';
import { recordKey } from '../../../src/domain/records/records';
import { ORGANISATIONS } from '../../../src/domain/town/town';
import { inboxId, type InboxDoc } from '../../store/feed-storage';
import { accountsOf, actorOf, findAccounts } from '../accounts/accounts';
import { SEEN_PREFIX, type Seen } from '../accounts/last-seen';
import { isWork, recordsOf, type Keeper } from './inventory';
import { findDocs } from '../pages';

export interface Part {
  heading: string;
  items: object[];
  /** It is for programs, and left out of the page for reading. */
  isTechnical?: true;
}

export async function gather(keeper: Keeper, accountId: string): Promise<Part[]> {
  const parts: Part[] = [
    { heading: message('Account'), items: [await accountOf(keeper, accountId)] },
  ];

  for (const holding of keeper.holdings) {
    if (!holding.heading) continue;
    const found = await recordsOf(keeper, holding, accountId);
    const items = await keeper.read((records) =>
      found.flatMap((record) => holding.describe?.(records, record, accountId) ?? record),
    );
    parts.push({ heading: holding.heading, items });
  }
  for (const { heading, isTechnical, list } of keeper.belongings) {
    parts.push({ heading, isTechnical, items: await list(keeper, accountId) });
  }

  parts.push(
    { heading: message('Notices'), items: await noticesOf(keeper, accountId), isTechnical: true },
    {
      heading: message('As you sent it'),
      items: await sentBy(keeper, accountId),
      isTechnical: true,
    },
  );
  return parts
    .filter(({ items }) => items.length > 0)
    .map((part) => ({ ...part, heading: t(part.heading) }));
}

async function accountOf(keeper: Keeper, id: string): Promise<object> {
  const [account] = await findAccounts(keeper, [id]);
  const { role, organisationId } = await actorOf(keeper, id);
  return {
    id,
    name: account?.name,
    email: account?.email,
    role: t(ROLE_LABELS[role]),
    organisation: await keeper.read(
      (records) => records.get(ORGANISATIONS, organisationId ?? '')?.name,
    ),
    createdAt: account?.createdAt,
    lastUsedAt: (await (await accountsOf(keeper)).get<Seen>(SEEN_PREFIX + id))?.at,
    signsInWithAnotherService: account?.hasOpenId,
  };
}

async function noticesOf(keeper: Keeper, accountId: string): Promise<object[]> {
  const prefix = inboxId(accountId, recordKey(NOTICES, ''));
  const docs = await findDocs<InboxDoc<Notice>>(
    keeper,
    INBOX_FEED,
    prefix,
    (doc) => !doc.isWithdrawn,
  );
  return docs.map(({ data }) => data);
}

/** Work is left out: it can hold other people's data, as an import does. */
async function sentBy(keeper: Keeper, accountId: string): Promise<object[]> {
  const isOwn = (action: Action): boolean => !isWork(keeper, action) && !action.isBlanked;
  const ids = await keeper.read((records) => accountIdsOf(records, accountId));
  const sent = await Promise.all(
    ids.map((id) => findDocs(keeper, 'actions', logId(id, ''), isOwn)),
  );
  return sent
    .flat()
    .sort((a, b) => a.arrivedAt - b.arrivedAt)
    .map(({ kind, createdAt, arrivedAt, payload }) => ({ kind, createdAt, arrivedAt, payload }));
}
