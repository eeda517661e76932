export const ORGANISATION_REFUSALS = {};
