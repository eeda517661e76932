/** No compiler sees android/ and ios/ here, so this holds their files to each other and to the code. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import plist from 'plist';
import sharp from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';
import xcode from 'xcode';
import config from '../capacitor.config';
import { devDependencies } from '../package.json';
import { alarmWav, vibrationXml } from '../scripts/native/alarm-files';
import { readTown, xcconfigOf } from '../scripts/native/town-options';
import { RUNNER_LABEL } from '../src/device/native/handover';
import { startTestTown } from './support/test-town';

const MAIN = 'android/app/src/main';
const JAVA = `${MAIN}/java/org/hereabouts/app`;

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).map(String);
const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, one]) => one);

function elements(path: string, tag: string) {
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
    read(path),
    'text/xml',
  );
  return [...document.getElementsByTagName(tag)];
}
const inManifest = (tag: string, attribute = 'android:name') =>
  elements(`${MAIN}/AndroidManifest.xml`, tag)
    .filter((each) => each.getAttribute('tools:node') !== 'remove')
    .flatMap((each) => each.getAttribute(attribute) ?? []);

it('links every installed plugin into both projects, by a relative path', () => {
  const plugins = Object.keys(devDependencies)
    .filter((name) => JSON.parse(read(`node_modules/${name}/package.json`)).capacitor?.android)
    .sort();
  const android = matches(
    read('android/capacitor.settings.gradle'),
    /'..\/node_modules\/(.*)\/android'/g,
  );
  const ios = matches(
    read('ios/App/CapApp-SPM/Package.swift'),
    /"..\/..\/..\/node_modules\/(.*)"/g,
  );
  expect(plugins).toContain('@capacitor/background-runner');
  expect([android.sort(), ios.sort()]).toEqual([plugins, plugins]);
});

it('holds the sound and the vibration that the app itself makes', () => {
  for (const path of [`${MAIN}/res/raw/alarm.wav`, 'ios/App/App/alarm.wav']) {
    const [held, made] = [readFileSync(path), alarmWav()];
    const errors = Array.from({ length: made.length / 2 }, (_, at) =>
      Math.abs(held.readInt16LE(at * 2) - made.readInt16LE(at * 2)),
    );
    expect(
      errors.filter((error) => error > 1),
      'Run scripts/native/artwork.ts.',
    ).toEqual([]);
  }
  expect(read(`${MAIN}/res/values/alarm.xml`)).toBe(vibrationXml());
});

it('asks the runner only for events that it answers', () => {
  const java = filesIn(JAVA).map((file) => read(`${JAVA}/${file}`));
  const asked = matches(java.join(), /RunnerHost\.ask\(\w+, "(\w+)"/g);
  expect(matches(read('src/runner/runner.ts'), /^answer\('(\w+)'/gm).sort()).toEqual(
    [...asked, config.plugins.BackgroundRunner.event, 'exchange'].sort(),
  );
});

describe('Android', () => {
  it('asks for what the app uses, and nothing else', () => {
    expect(inManifest('uses-permission').map((name) => name.split('.').at(-1))).toEqual([
      ...['INTERNET', 'ACCESS_NETWORK_STATE', 'POST_NOTIFICATIONS', 'VIBRATE'],
      ...['ACCESS_COARSE_LOCATION', 'ACCESS_FINE_LOCATION', 'ACCESS_BACKGROUND_LOCATION'],
      ...['FOREGROUND_SERVICE', 'FOREGROUND_SERVICE_LOCATION'],
    ]);
  });

  it('has every class and resource that it names', () => {
    const resources = filesIn(`${MAIN}/res`).filter((file) => file.includes('.'));
    const defined = resources.flatMap((file) => {
      const kind = dirname(file).replace(/-.*/, '');
      if (kind !== 'values') return `${kind}/${/(\w+)\.\w+$/.exec(file)![1]}`;
      return elements(`${MAIN}/res/${file}`, '*').map(
        (each) => `${each.tagName.replace('integer-', '')}/${each.getAttribute('name')}`,
      );
    });
    const sources = filesIn(MAIN).filter((file) => /\.(xml|java)$/.test(file));
    const text = sources.map((file) => read(`${MAIN}/${file}`)).join();
    const named = [
      ...matches(text, /[">]@(\w+\/[\w.]+)/g),
      ...matches(text, /\bR\.(\w+\.\w+)/g).map((name) => name.replace('.', '/')),
      `drawable/${config.plugins.LocalNotifications.smallIcon}`,
    ];
    // The one that build.gradle makes.
    expect(named.filter((name) => !defined.includes(name))).toEqual(['string/app_name']);
    expect(
      [...inManifest('activity'), ...inManifest('service')].map((name) =>
        existsSync(`${JAVA}/${name.slice(1)}.java`),
      ),
    ).toEqual([true, true]);
  });

  it('has a channel for each loudness', () => {
    const channels = matches(read(`${JAVA}/Notifier.java`), /final String \w+ = "(\w+)"/g);
    expect(channels).toEqual(['alarm', 'notice', 'quiet']);
  });

  it('opens the same links as iOS', async () => {
    const town = await startTestTown({ env: { APPLE_TEAM_ID: 'ABCDE12345' } });
    onTestFinished(town.close);
    const { applinks } = (await town.guest.get('/.well-known/apple-app-site-association')).body;
    expect(inManifest('data', 'android:pathPrefix').map((path) => ({ '/': `${path}*` }))).toEqual(
      applinks.details[0].components,
    );
    expect(inManifest('data', 'android:scheme')).toEqual(['https', '${applicationId}']);
  });
});

describe('iOS', () => {
  const plistAt = (path: string) => plist.parse(read(`ios/App/${path}`));
  const info = plistAt('App/Info.plist');

  it("permits the runner's task, and explains each permission", () => {
    expect(config.plugins.BackgroundRunner.label).toBe(RUNNER_LABEL);
    expect(info.BGTaskSchedulerPermittedIdentifiers).toEqual([RUNNER_LABEL]);
    expect(info.UIBackgroundModes).toEqual(['fetch', 'location', 'processing']);
    for (const use of [
      'Camera',
      'PhotoLibrary',
      'PhotoLibraryAdd',
      'LocationWhenInUse',
      'LocationAlwaysAndWhenInUse',
    ]) {
      expect(info[`NS${use}UsageDescription`], use).toMatch(/^[A-Z].{20,}\.$/);
    }
  });

  it('gives the app and its notification service one group, and the service the script', () => {
    const service = 'NotificationService/NotificationService';
    const groups = ['App/App', service].map(
      (path) => plistAt(`${path}.entitlements`)['com.apple.security.application-groups'],
    );
    expect(groups).toEqual([[info.AppGroup], [plistAt('NotificationService/Info.plist').AppGroup]]);
    expect(groups[0]).toEqual(groups[1]);
    expect(read(`ios/App/${service}.swift`)).toContain(
      `"public/${config.plugins.BackgroundRunner.src}"`,
    );
  });

  it('builds every Swift file and the sound, and has no loose end in its project', () => {
    const path = 'ios/App/App.xcodeproj/project.pbxproj';
    const sections = xcode.project(path).parseSync().hash.project.objects;
    const objects = Object.assign({}, ...Object.values(sections));
    expect(matches(read(path), /\b([0-9A-F]{24})\b/g).filter((id) => !objects[id])).toEqual([]);

    const builtBy = (name: string) =>
      Object.values(sections.PBXNativeTarget)
        .find((target) => target.name === name)
        .buildPhases.flatMap(({ value }) => objects[value].files)
        .map(({ value }) => objects[objects[value].fileRef]?.path);
    for (const target of ['App', 'NotificationService']) {
      const swift = readdirSync(`ios/App/${target}`).filter((file) => file.endsWith('.swift'));
      expect(
        builtBy(target)
          .filter((file) => file?.endsWith('.swift'))
          .sort(),
      ).toEqual(swift.sort());
    }
    expect(builtBy('App')).toEqual(
      expect.arrayContaining(['alarm.wav', 'NotificationService.appex']),
    );
  });

  it('has an icon that the App Store takes', async () => {
    const icon = sharp('ios/App/App/Assets.xcassets/AppIcon.appiconset/AppIcon-512@2x.png');
    expect(await icon.metadata()).toMatchObject({ width: 1024, height: 1024, hasAlpha: false });
  });
});

describe('npm run native', () => {
  const SERVER = ['--server', 'https://town.example'];
  const firebase = (name: string) =>
    JSON.stringify({ client: [{ client_info: { android_client_info: { package_name: name } } }] });

  it("replaces each of Xcode's defaults with the town's own", () => {
    const args = [
      '--server= https://Town.example:8443/',
      '--id=fi.town',
      "--name=Tähti's",
      '--build=7',
    ];
    const town = readTown(args, `\uFEFF${firebase('fi.town')}`);
    expect(town).toMatchObject({ server: 'https://town.example:8443', hasFirebase: true });

    const settings = xcconfigOf(town);
    expect(settings).toContain(
      "APP_ID = fi.town\nAPP_NAME = Tähti's\nSERVER_HOST = town.example\n",
    );
    expect(matches(settings, /^(\w+) =/gm)).toEqual(
      matches(read('ios/app.xcconfig'), /^(\w+) =/gm),
    );
  });

  it.each([
    [[], null, '--server is not valid: it is missing'],
    [['--server', 'town.example'], null, 'expected an https:// address'],
    [['--server', 'http://town.example'], null, 'expected an https:// address'],
    [['--server', 'https://town.example/app'], null, 'without a path'],
    [['--server', 'https://localhost'], null, 'the app itself'],
    [[...SERVER, '--id', 'my-town'], null, '--id is not valid'],
    [[...SERVER, '--name', 'A//B'], null, '--name is not valid'],
    [[...SERVER, '--build', '1.5'], null, '--build is not valid'],
    [[...SERVER, '--nmae', 'A'], null, "Unknown option '--nmae'"],
    [SERVER, '{"type":"service_account"}', "not a service account's key"],
    [SERVER, firebase('org.other'), 'is for org.other, not for org.hereabouts.app'],
  ])('refuses %j with %s', (args, firebaseFile, message) => {
    expect(() => readTown(args, firebaseFile)).toThrow(message);
  });
});
