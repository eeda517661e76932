export const PERSONAL_DATA_REFUSALS = {};
