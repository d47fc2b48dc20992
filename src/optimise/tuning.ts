// How the search for an optimum shares its work. A unit is roughly a microsecond. None of this bears on what is proved.

/** A leap that fails gains little, so it gets this and half of the work so far. */
export const LEAST_LEAP_BUDGET = 50_000;

/** Local search beside each step. The tree goes first, since it settles a household before a walk has warmed up. */
export const WANDERING = {
  budget: 200_000,
  turn: { handicap: 5_000, share: 1 },
  /** Longer chains of gifts undo more than a climb can mend. */
  longestKick: 5,
  /** The chance of starting afresh from the best, so that a walk does not drift far downhill. */
  homesickness: 0.2,
};

/** One climb, and the trades that make its end efficient. Both are many, so neither may be long. */
export const CLIMBING_BUDGET = 20_000;
export const TRADING_BUDGET = 50_000;

/** Lowering the bound matters only if time runs out, so it starts late and takes a fifth of the work. */
export const DESCENT = {
  turn: { handicap: 100_000, share: 0.25 },
  firstBudget: 30_000,
  /** After this many demands that were too hard, at most an eighth of the distance is left to gain. */
  misses: 3,
};

/** The search for a notion that makes the value perfect. It often fails, and so waits and takes less. */
export const PERFECTION_TURN = { handicap: 10_000, share: 0.5 };

/** Making an answer of a relaxed incumbent, as a share of the search's work. */
export const TRACKING = {
  /** While it matters only if time runs out. */
  share: 0.25,
  /** Once it is all that keeps the answer from being within the gap. */
  urgentShare: 4,
  /** The work after which a better incumbent takes the place of the one in hand. It grows each time. */
  firstPatience: 5_000,
};

/** Spent on the optimum itself once an answer is within the gap. It is enough for most households. */
export const FINISHING_BUDGET = 30_000;
