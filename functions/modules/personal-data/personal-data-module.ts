import type { ServerModule } from '../module';

export const personalDataModule: ServerModule = { kinds: [], publishers: [] };
