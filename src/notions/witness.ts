/** Copies changing place, by 0-based index. A place of `null` is the unallocated pile. */
export interface WitnessMove {
  readonly from: number | null;
  readonly to: number | null;
  readonly item: number;
  readonly copies: string;
}

/** Why a notion fails, as JSON: agents and items by 0-based index, exact numbers as strings in the instance's units. */
export type Witness =
  /** `amount` is what `agent` lacks, after any copy that the notion takes out (`without`) has gone. */
  | {
      readonly kind: 'envy';
      readonly agent: number;
      readonly envies: number;
      readonly amount: string;
      readonly without?: { readonly holder: number; readonly item: number };
      /** For feasible envy: by item, the copies of the envied bundle that `agent` could take. */
      readonly part?: readonly string[];
    }
  | {
      readonly kind: 'group-envy';
      readonly group: readonly number[];
      readonly envies: readonly number[];
      readonly amount: string;
    }
  /** `agent` has less than is due. For `mms` and `maximin`, `rival` is the split or allocation that shows it. */
  | {
      readonly kind: 'share';
      readonly agent: number;
      readonly has: string;
      readonly due: string;
      readonly rival?: readonly (readonly string[])[];
    }
  /** `gains` has an entry for every agent, as has `money`: how much more each receives. A copy on the pile is sold if it can be. */
  | {
      readonly kind: 'trade';
      readonly moves: readonly WitnessMove[];
      readonly gains: readonly string[];
      readonly money?: readonly string[];
    }
  | { readonly kind: 'left-over'; readonly item: number; readonly copies: string }
  /**
   * The allocation is not admissible: it has `actual` where `rule` sets `limit`. For `canPay`, `actual` is what the agent
   * pays; for `money-total`, the sum of the amounts; for `unit`, an amount that is no multiple of it.
   */
  | {
      readonly kind: 'bound';
      readonly rule: 'count' | 'capacity' | 'atLeast' | 'atMost' | 'limit' | 'canPay' | 'money-total' | 'unit';
      /** For `limit`: its place in the instance's `limits`, and what it is called. */
      readonly index?: number;
      readonly name?: string;
      readonly agent?: number;
      readonly item?: number;
      readonly actual: string;
      readonly limit: string;
    };
