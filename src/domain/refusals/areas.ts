export const AREA_REFUSALS = {};
