import type { RetentionTally } from '../../src/domain/personal-data/retention';
import { tallyLines } from '../../src/domain/personal-data/retention-words';
import { asOperator } from './as-operator';

export async function applyRetention({ dryRun }: { dryRun?: boolean }): Promise<void> {
  const path = dryRun ? '/api/retention/dry-run' : '/api/retention/run';
  const lines = tallyLines(await asOperator((call) => call<RetentionTally>('POST', path, {})));

  if (lines.length === 0) return console.log('Nothing is due.');
  const heading = dryRun
    ? 'A dry run, which changed nothing:'
    : 'The server carries this out while it runs:';
  console.log([heading, ...lines].join('\n  '));
}
