export const CAP_REFUSALS = {};
