// Who uses this device is one value on the shelf, so that a change of person is all or nothing.
import type { Profile } from '../../domain/accounts/roles';
import { randomId } from '../storage/random-id';
import type { Shelf } from '../storage/shelf';

const KEY = 'sign-in';
const REMEMBERED_HANDOVERS = 16;

export interface Credentials {
  token: string;
  profile: Profile;
}

/** The account that a guest's first send made. */
interface AnonymousAccount {
  id: string;
  token: string;
}

interface Handover {
  guestId: string;
  heirId: string;
  /** Set until that account's reports have become the heir's. */
  anonymousToken?: string;
}

export interface SignInRecord {
  credentials: Credentials | null;
  isExpired: boolean;
  /** Every spell as a guest has an id of its own, and so at most one heir. */
  guestId: string;
  /** Only ever beside no credentials: its holder is a guest in all else. */
  anonymous?: AnonymousAccount;
  handovers: Handover[];
  /** Owners whose feeds and photos from the server are yet to be removed. */
  departedIds: string[];
}

const NEW_DEVICE: SignInRecord = {
  credentials: null,
  isExpired: false,
  guestId: 'guest-first',
  handovers: [],
  departedIds: [],
};

export async function readSignIn(shelf: Shelf): Promise<SignInRecord> {
  return (await shelf.read<SignInRecord>(KEY)) ?? NEW_DEVICE;
}

export function changeSignIn(
  shelf: Shelf,
  next: (record: SignInRecord) => SignInRecord,
): Promise<SignInRecord> {
  return shelf.change<SignInRecord>(KEY, (record) => next(record ?? NEW_DEVICE));
}

export function ownerIdOf({ credentials, guestId }: SignInRecord): string {
  return credentials ? accountOwnerId(credentials.profile.id) : guestId;
}

export function tokenOf({ credentials, anonymous }: SignInRecord): string | null {
  return (credentials ?? anonymous)?.token ?? null;
}

export function accountOwnerId(accountId: string): string {
  return `account-${accountId}`;
}

/** `null` signs out, which for a guest forgets their anonymous account. */
export function withCredentials(
  record: SignInRecord,
  credentials: Credentials | null,
): SignInRecord {
  const { anonymous, ...rest } = record;
  const isForgetting = anonymous !== undefined && !credentials;
  const guestId = isForgetting ? newGuestId() : record.guestId;
  const next = { ...rest, credentials, guestId, isExpired: false };
  const [formerId, ownerId] = [ownerIdOf(record), ownerIdOf(next)];
  if (formerId === ownerId) return next;

  const departedIds = [...record.departedIds, formerId].filter((id) => id !== ownerId);
  if (record.credentials) return { ...next, departedIds };

  const anonymousToken = credentials ? anonymous?.token : undefined;
  const handovers = [...record.handovers, { guestId: formerId, heirId: ownerId, anonymousToken }];
  return {
    ...next,
    departedIds,
    guestId: credentials ? newGuestId() : guestId,
    handovers: handovers.slice(-REMEMBERED_HANDOVERS),
  };
}

function newGuestId(): string {
  return `guest-${randomId()}`;
}
