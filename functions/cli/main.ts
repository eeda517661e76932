#!/usr/bin/env node
/** The `hereabouts` command. Each command loads its own code, so that none slows another's start. */
import { Command } from 'commander';
import { description, version } from '../../package.json';
import type { ImportCapFlags } from './import-cap';
import type { ImportPlacesFlags } from './import-places';
import type { ImportReportsFlags } from './import-reports';
import type { ImportZonesFlags } from './import-zones';
import { addInspectCommand, addZoneFlags } from './inspect';
import { addTableFlags, ENCODING, pairs } from './table-flags';
import { ROLES } from '../../src/domain/accounts/roles';

function oneLine(text: string): string {
  return `hereabouts: ${text
    .replace(/^error: /, '')
    .replace(/\s+/g, ' ')
    .trim()}\n`;
}

const program = new Command('hereabouts')
  .description(description)
  .version(version)
  .configureOutput({ outputError: (text, write) => write(oneLine(text)) });

program
  .command('start')
  .description('serve a town; reads PORT, HOST, DATA_DIR, PUBLIC_URL, COUCHDB_URL, SMTP_URL')
  .option('--demo', 'serve a fictional town, in which anyone can take any role')
  .action(async (flags: { demo?: boolean }) => (await import('./start')).start(flags));

program
  .command('token')
  .description('print a bearer token for a new account')
  .requiredOption('--role <role>', `one of ${ROLES.join(', ')}`)
  .option('--organisation <name>', 'whom staff work for (default: the first organisation)')
  .action(async (flags: { role: string }) => (await import('./token')).printToken(flags));

const importing = program.command('import').description('bring a file into the town');
const DRY_RUN = ['--dry-run', 'read and check the file, and change nothing'] as const;

addZoneFlags(importing.command('zones <file>'))
  .description('zones from GeoJSON, KML, KMZ or a zipped Shapefile')
  .option('--organisation <name>', 'route these zones to an organisation')
  .option(...DRY_RUN)
  .action(async (file: string, flags: ImportZonesFlags) =>
    (await import('./import-zones')).importZonesFile(file, flags),
  );

addTableFlags(importing.command('reports <file>'), 'reports')
  .description("another system's reports, from CSV, .xlsx, JSON, GeoJSON or KML")
  .option(
    '--category <theirs=ours>',
    "the town's category for one of the file's; repeatable",
    pairs,
  )
  .option('--status <theirs=ours>', "the town's status for one of the file's; repeatable", pairs)
  .option('--time-zone <name>', "of times without an offset (default: the town's)")
  .option('--close-before <date>', 'close what is still open from before this day, YYYY-MM-DD')
  .option('--private-text', 'show the descriptions to staff only')
  .option('--drop-contacts', "leave out the columns with reporters' names and contacts")
  .option(...DRY_RUN)
  .action(async (file: string, flags: ImportReportsFlags) =>
    (await import('./import-reports')).importReportsFile(file, flags),
  );

addTableFlags(importing.command('places <file>'), 'places')
  .description('a layer of places, from CSV, .xlsx, GeoJSON, KML or a zipped Shapefile')
  .option('--layer <name>', 'the layer to make or add to (default: named after the file)')
  .option(...DRY_RUN)
  .action(async (file: string, flags: ImportPlacesFlags) =>
    (await import('./import-places')).importPlacesFile(file, flags),
  );

importing
  .command('osm <file>')
  .description('the offline map and addresses, from an .osm.pbf extract')
  .option(...DRY_RUN)
  .action(async (file: string, flags: { dryRun?: boolean }) =>
    (await import('./import-osm')).importOsmFile(file, flags),
  );

importing
  .command('cap <file>')
  .description('publish an alert from a CAP message or its JSON container')
  .option(...ENCODING)
  .option(...DRY_RUN)
  .action(async (file: string, flags: ImportCapFlags) =>
    (await import('./import-cap')).importCapFile(file, flags),
  );

program
  .command('retention')
  .description("apply the town's retention rules now; they also run daily by themselves")
  .option('--dry-run', 'count what is due, and change nothing')
  .action(async (flags: { dryRun?: boolean }) =>
    (await import('./retention')).applyRetention(flags),
  );

addInspectCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(oneLine(error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}
