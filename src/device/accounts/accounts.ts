import type { Profile } from '../../domain/accounts/roles';
import { Refused } from '../../domain/refusals/refusal';
import type { Accounts, ApiClient, Live, Session } from '../device';
import { connect, isRefused, type Call, type Connection } from '../network/connection';
import type { PagePlatform } from '../platform';
import type { CurrentAccount } from './current-account';
import { forgetOwner } from './forget-owner';
import type { Credentials } from './sign-in-record';

const OPEN_ID_KEY = 'openid-attempt';

export function openAccounts(
  platform: PagePlatform,
  current: CurrentAccount,
  asGuest: Connection,
  session: Live<Session>,
): Accounts {
  const post = <T>(path: string, body: unknown) => asGuest.json<T>(path, { method: 'POST', body });
  const holding = (token: string) => connect(platform, { readToken: () => token });

  async function changeProfile(path: string, call: Call): Promise<void> {
    const account = current.get();
    await current.setProfile(account, await account.owner.connection.json(path, call));
  }

  return {
    session,
    requestCode: (email) => post('/api/auth/code', { email }),
    async signInWithCode(email, code) {
      await current.switchTo(await post<Credentials>('/api/auth/session', { email, code }));
    },
    async startOpenId() {
      const started = await post<{ url: string; attempt: string }>('/api/auth/openid/start', {
        returnsToApp: platform.returnsToApp,
      });
      await platform.shelf.write(OPEN_ID_KEY, started.attempt);
      await current.get().written();
      platform.leaveFor(started.url);
    },
    async finishOpenId(returnUrl) {
      const attempt = await platform.shelf.read<string>(OPEN_ID_KEY);
      if (!attempt) throw new Refused('sign_in_not_begun_here');
      await current.switchTo(await post('/api/auth/openid/finish', { attempt, returnUrl }));
      await platform.shelf.remove([OPEN_ID_KEY]);
    },
    async signInWithToken(token) {
      await current.switchTo({ token, profile: await holding(token).json<Profile>('/api/me') });
    },
    async signOut() {
      const { token } = current.get();
      await current.switchTo(null);
      if (!token) return;
      // Without a signal the server is not told, but nobody holds the token any longer.
      holding(token).json('/api/auth/session', { method: 'DELETE' }).catch(platform.reportFault);
    },
    async deleteAccount() {
      const { owner } = current.get();
      await owner.connection.json('/api/me', { method: 'DELETE' });
      await current.switchTo(null);
      await forgetOwner(owner);
    },
    rename: (name) => changeProfile('/api/me', { method: 'PATCH', body: { name } }),
    requestEmailChange: (email) =>
      current
        .get()
        .owner.connection.json('/api/me/email/code', { method: 'POST', body: { email } }),
    confirmEmailChange: (email, code) =>
      changeProfile('/api/me/email', { method: 'PUT', body: { email, code } }),
  };
}

export function apiClient(current: CurrentAccount, asGuest: Connection): ApiClient {
  async function request<T>(path: string, call: Call): Promise<T> {
    const account = current.get();
    try {
      return await account.owner.connection.json<T>(path, call);
    } catch (error) {
      // What anyone may ask for must not fail because a sign-in has expired or just ended.
      const wasCutOff = account.signal.aborted && call.method === undefined;
      if (!wasCutOff && !isRefused(error, 'sign_in_expired')) throw error;
      return asGuest.json<T>(path, call).catch(() => Promise.reject(error));
    }
  }

  return {
    get: (path) => request(path, {}),
    archive: (path) => current.get().owner.connection.archive(path),
    send: (method, path, body) => request(path, { method, body }),
  };
}
