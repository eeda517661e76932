import type { ServerModule } from '../module';

export const consentModule: ServerModule = { kinds: [], publishers: [] };
