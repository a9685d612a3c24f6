import catalogue from '../../../schemas/catalogue/modules.json';

export const { modules } = catalogue;
export type Module = (typeof modules)[number];
