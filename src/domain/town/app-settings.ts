/** `GET /api/app`: how this server is set up, as far as the app needs to know. */
export interface AppSettings {
  isDemo: boolean;
  /** A Leaflet URL template. `null` draws the town's own map everywhere. */
  tiles: { url: string; attribution: string } | null;
  /** The OpenID provider, named as its button should be. */
  openId: { name: string } | null;
  /** Without email, sign-in codes go to the server's log. */
  sendsEmail: boolean;
}
