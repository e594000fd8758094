export const TABLES_DEFAULTS = {
  tables: JSON.stringify([
    { name: 'trees', text: 'name,soil,height\npear,loam,12\nfig,chalk,6\napple,loam,9\nwillow,peat,20' },
    { name: 'soils', text: "[{'soil': 'loam', 'ph': 6.5},\n {'soil': 'chalk', 'ph': 8}]" },
  ]),
  expression: "join(trees, soils, 'soil')",
  expressionReadAs: 'auto',
};

export type TablesFields = typeof TABLES_DEFAULTS;
