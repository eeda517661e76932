/** The native shells open the town's own server, whose address `PUBLIC_URL` gives when they are built. */
const url = process.env.PUBLIC_URL;

export default {
  appId: 'org.hereabouts.app',
  appName: 'Hereabouts',
  webDir: 'dist/app',
  ...(url ? { server: { url } } : {}),
};
