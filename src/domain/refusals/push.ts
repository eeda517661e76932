export const PUSH_REFUSALS = {};
