// The tag beside the cost, which says how sure it is that no policy is better.
import { type TemplateResult, html, nothing } from "lit";
import type { Job } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import { openDoubts } from "../state/doubts.js";

/** How long the hand must rest before a proof starts, in milliseconds. */
const REST = 150;

interface Verdict {
  label: string;
  reason: string;
}

const CHECKING: Verdict = { label: "Checking…", reason: "Looking for a proof." };
const PROVED: Verdict = { label: "Proved", reason: "No policy can be better by more than 0.1%." };

function bestFound(reason: string): Verdict {
  return { label: "Best found", reason };
}

/** The verdict of a proof that has ended. */
function verdictOf(proof: Job<boolean>, isInDoubt: boolean): Verdict {
  if (isInDoubt) {
    return bestFound(
      "The best policy for the inputs as they are read. A question about them is open.",
    );
  }
  if (proof.error) return bestFound(proof.error.reason);
  return proof.value ? PROVED : bestFound("The best policy that the search found.");
}

/** No proof starts during a drag, so the tag says the same from its start to its end. */
export function proofTag({ found, jobs, dragging, work }: Desk): TemplateResult | typeof nothing {
  if (!found?.answer.is_optimum) return nothing;
  const { scenario, result } = found.study;
  const prove = (): Job<boolean> =>
    jobs.use("proof", scenario, async ({ later }) => {
      await new Promise((resolve) => setTimeout(resolve, REST));
      return (await later("prove", scenario, result.policy)).proved;
    });
  const proof = dragging ? undefined : prove();
  const verdict = !proof || proof.busy ? CHECKING : verdictOf(proof, openDoubts(work).length > 0);
  return html`<span class="verdict"
    ><b class="tag proof" aria-hidden=${verdict === CHECKING} title=${verdict.reason}
      >${verdict.label}</b
    ></span
  >`;
}
