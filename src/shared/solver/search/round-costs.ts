/**
 * What decides between rounds of branch and bound and a full listing, in units of work. The numbers
 * were measured on the benchmark's puzzles.
 */
export const ROUND_COSTS = {
  /** A listing of less work than this is as quick as planning rounds. So is one with so small a tree. */
  quickListing: 1.5e9,
  quickTree: 2e7,
  /** A listing is first planned roughly, with this much work for each step. It may never be needed. */
  roughPlanning: 4e7,
  /** All rounds together may take this share of the listing's work, by a rough plan and by a full one. */
  roughShare: 0.15,
  share: 0.4,
  /** The work of a short search, which gives first solutions and shows what listing costs. */
  glimpse: 2e7,
  /** A round should be at least this much work, and this many times the last. */
  shortestRound: 1e8,
  growth: 3,
}
