/** `npm run native`: builds the web app for one town, and puts it into android/ and ios/. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildNative } from './build-native';
import { readTown, USAGE, xcconfigOf, type Town } from './town-options';

const FIREBASE_FILE = 'android/app/google-services.json';
const CAPACITOR = 'node_modules/@capacitor/cli/bin/capacitor';

async function prepare(town: Town): Promise<void> {
  console.error(`Building ${town.name} (${town.appId}) for ${town.server}...`);
  process.env.NODE_ENV = 'production';
  await buildNative(town, resolve('dist/native/app'));
  writeFileSync('dist/native/town.json', JSON.stringify(town));
  writeFileSync('ios/town.xcconfig', xcconfigOf(town));
  sync();

  if (!town.hasFirebase) console.error(`Without ${FIREBASE_FILE}, Android gets no pushes.`);
  console.error('Now open android/ in Android Studio, or ios/App/App.xcodeproj in Xcode.');
}

/** Capacitor's command needs Node 22. */
function sync(): void {
  const isNewEnough = Number.parseInt(process.versions.node) >= 22;
  const { status, error } = isNewEnough
    ? spawnSync(process.execPath, [CAPACITOR, 'sync'], { stdio: 'inherit' })
    : spawnSync('npx', ['--yes', '--package=node@22', 'node', CAPACITOR, 'sync'], {
        stdio: 'inherit',
        shell: process.platform === 'win32',
        // The `node` package fetches its binary in an install script.
        env: { ...process.env, npm_config_ignore_scripts: 'false' },
      });
  if (status !== 0) throw new Error(`"cap sync" failed${error ? `: ${error.message}` : '.'}`);
}

const args = process.argv.slice(2);
try {
  const firebaseFile = existsSync(FIREBASE_FILE) ? readFileSync(FIREBASE_FILE, 'utf8') : null;
  if (args.includes('--help')) console.log(USAGE);
  else await prepare(readTown(args, firebaseFile));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
