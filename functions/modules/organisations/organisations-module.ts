import type { ServerModule } from '../module';

export const organisationsModule: ServerModule = { kinds: [], publishers: [] };
