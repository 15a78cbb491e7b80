// Where the calculator is being shown, as far as its layout depends on that.

export interface Surroundings {
  /** Whether the calculator is the whole page, and not a part of somebody else's. */
  isPage: boolean;
  /** Whether the results are out of sight below the inputs. */
  isStacked: boolean;
  /** Whether Present is on. Paper gets the usual report all the same. */
  isProjected: boolean;
}
