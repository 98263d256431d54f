/** How a caller follows and stops a search that tries one board after another. */
export interface Control<SoFar> {
  /** Aborting gives what has been found. */
  readonly signal?: AbortSignal
  /** Called after each board. What it is given is only lent. */
  readonly onProgress?: (soFar: SoFar) => void
}
