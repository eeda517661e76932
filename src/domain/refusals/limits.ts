export const LIMIT_REFUSALS = {};
