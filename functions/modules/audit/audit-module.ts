import type { ServerModule } from '../module';

export const auditModule: ServerModule = { kinds: [], publishers: [] };
