/** What `npm run native` has built into the app. */
export interface NativeBuild {
  /** An origin, without a final slash. */
  server: string;
  /** Also the scheme of the app's own links. */
  appId: string;
  /** Without Firebase's file, asking Android for a push token crashes the app. */
  hasFirebase: boolean;
}

declare global {
  interface ImportMetaEnv {
    /** Set where `MODE` is `native`. */
    readonly TOWN: NativeBuild;
  }
}

export type NativeSystem = 'android' | 'ios';
