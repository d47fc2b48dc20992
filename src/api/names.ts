// The names that editors offer. A test holds them to the table of notions.

/** Any other string compiles too, and is checked when it is used. A plain `string` would swallow the names. */
type Other = string & Record<never, never>;

/** Where there are parameters, the name is an example. */
export type FairnessName =
  | 'ef'
  | 'ef:1/2'
  | 'ef1'
  | 'efx'
  | 'efx0'
  | 'feasible-ef'
  | 'feasible-ef1'
  | 'graph-ef'
  | 'graph-ef1'
  | 'graph-efx'
  | 'group-ef:2:2'
  | 'group-ef1:2:2'
  | 'group-efx:2:2'
  | 'prop'
  | 'prop1'
  | 'mms'
  | 'mms:1/2'
  | 'maximin'
  | Other;

/** Where there are parameters, the name is an example. */
export type EfficiencyName =
  'complete' | 'pareto' | 'pareto:2' | 'pareto-given' | 'graph-pareto' | 'group-pareto:2' | Other;

export type ObjectiveName =
  | 'welfare'
  | 'min-welfare'
  | 'nash'
  | 'leximin'
  | 'min-envy'
  | 'envy-ratio'
  | 'fewest-left'
  | 'margin'
  | 'least-paid'
  | Other;
